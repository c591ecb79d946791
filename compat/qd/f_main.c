/* The main program for a Fortran client that is written as the subroutine f_main. */
void f_main_(void);

int main(void) {
    f_main_();
    return 0;
}
