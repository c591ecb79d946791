/* The C library asks for this file where `long` has 32 bits. It would list the functions that are missing. */
