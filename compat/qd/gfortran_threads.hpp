// Lets a Fortran program link with -static on Linux.
//
// Rust's standard library brings in pthread_key_create. libgfortran takes that as a sign of threads, and then calls
// these functions through weak references, which are null unless something else has pulled them out of libc.a.
#ifndef LASTBIT_QD_GFORTRAN_THREADS_HPP
#define LASTBIT_QD_GFORTRAN_THREADS_HPP

#if defined(__linux__) && defined(__GNUC__)
#include <pthread.h>

#define ADDRESS(name) reinterpret_cast<const void *>(pthread_##name)
[[gnu::used]] static const void *const gfortran_thread_functions[] = {
    ADDRESS(create),       ADDRESS(join),          ADDRESS(self),         ADDRESS(key_create),    ADDRESS(key_delete),
    ADDRESS(getspecific),  ADDRESS(setspecific),   ADDRESS(mutex_init),   ADDRESS(mutex_destroy), ADDRESS(mutex_lock),
    ADDRESS(mutex_unlock), ADDRESS(mutex_trylock), ADDRESS(cond_init),    ADDRESS(cond_destroy),  ADDRESS(cond_wait),
    ADDRESS(cond_broadcast)};
#undef ADDRESS
#endif

#endif
