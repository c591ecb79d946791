/* Drives a target with seeded texts, in place of libFuzzer, so that the ordinary tests keep it working. */
#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static size_t below(size_t limit) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (size_t)(state >> 33) % limit;
}

int main(void) {
    static const char alphabet[] = "00112345678999..eEdqxp+-   ,;/?[]()";
    uint8_t text[16];
    for (int i = 0; i < 20000; i++) {
        const size_t size = below(sizeof text);
        for (size_t k = 0; k < size; k++) text[k] = (uint8_t)alphabet[below(sizeof alphabet - 1)];
        LLVMFuzzerTestOneInput(text, size);
    }
    return 0;
}
