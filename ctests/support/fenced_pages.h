/* Memory between two pages that fault when touched. It is included before any system header. */
#ifndef CTESTS_FENCED_PAGES_H
#define CTESTS_FENCED_PAGES_H

#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif

#include <stdlib.h>

/* The size of each room and of each fence: a multiple of any platform's page. */
enum { FENCED_SIZE = 64 << 10 };

#ifdef _WIN32
/* <windows.h> would define macros such as IN and far. */
#ifdef __cplusplus
extern "C"
#endif
void *VirtualAlloc(void *address, size_t size, unsigned long type, unsigned long protection);
enum { MEM_COMMIT = 0x1000, MEM_RESERVE = 0x2000, PAGE_NOACCESS = 1, PAGE_READWRITE = 4 };

static inline char *fenced_room(void) {
    char *all = (char *)VirtualAlloc(NULL, 3 * FENCED_SIZE, MEM_RESERVE, PAGE_NOACCESS);
    if (!all || !VirtualAlloc(all + FENCED_SIZE, FENCED_SIZE, MEM_COMMIT, PAGE_READWRITE)) abort();
    return all + FENCED_SIZE;
}
#else
#include <sys/mman.h>

static inline char *fenced_room(void) {
    char *all = (char *)mmap(NULL, 3 * FENCED_SIZE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (all == MAP_FAILED || mprotect(all + FENCED_SIZE, FENCED_SIZE, PROT_READ | PROT_WRITE)) abort();
    return all + FENCED_SIZE;
}
#endif

#endif
