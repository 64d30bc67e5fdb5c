/* As FIPS 180-4 has it, with its names for the working values. */
#include "base/sha256.h"

#include <inttypes.h>
#include <math.h>

enum { BLOCK = 64, ROUNDS = 64, WORDS = 8, LENGTH_BYTES = 8 };

static uint32_t rotate(uint32_t word, int by)
{
    return word >> by | word << (32 - by);
}

static uint32_t first_bits_of_fraction(double root)
{
    return (uint32_t)ldexp(root - floor(root), 32);
}

/* They come from the roots of the first primes. */
static void find_constants(uint32_t start[WORDS], uint32_t added[ROUNDS])
{
    for (int count = 0, number = 2; count < ROUNDS; number++) {
        int factor = 2;
        while (factor * factor <= number && number % factor)
            factor++;
        if (factor * factor <= number)
            continue;
        if (count < WORDS)
            start[count] = first_bits_of_fraction(sqrt(number));
        added[count++] = first_bits_of_fraction(cbrt(number));
    }
}

static void digest_block(uint32_t state[WORDS], const uint32_t added[ROUNDS], const char *block)
{
    enum { A, B, C, D, E, F, G, H };
    uint32_t w[ROUNDS] = {0}, v[WORDS];
    for (size_t i = 0; i < BLOCK; i++)
        w[i / 4] = w[i / 4] << 8 | (uint8_t)block[i];
    for (size_t i = BLOCK / 4; i < ROUNDS; i++)
        w[i] = w[i - 16] + (rotate(w[i - 15], 7) ^ rotate(w[i - 15], 18) ^ w[i - 15] >> 3) +
               w[i - 7] + (rotate(w[i - 2], 17) ^ rotate(w[i - 2], 19) ^ w[i - 2] >> 10);
    memcpy(v, state, sizeof v);
    for (size_t i = 0; i < ROUNDS; i++) {
        uint32_t t1 = v[H] + (rotate(v[E], 6) ^ rotate(v[E], 11) ^ rotate(v[E], 25)) +
                      ((v[E] & v[F]) ^ (~v[E] & v[G])) + added[i] + w[i];
        uint32_t t2 = (rotate(v[A], 2) ^ rotate(v[A], 13) ^ rotate(v[A], 22)) +
                      ((v[A] & v[B]) ^ (v[A] & v[C]) ^ (v[B] & v[C]));
        memmove(v + 1, v, sizeof v - sizeof *v);
        v[E] += t1;
        v[A] = t1 + t2;
    }
    for (size_t i = 0; i < WORDS; i++)
        state[i] += v[i];
}

char *sha256_hex(Arena *arena, Bytes bytes)
{
    uint32_t state[WORDS], added[ROUNDS];
    find_constants(state, added);
    size_t length = (bytes.length + LENGTH_BYTES) / BLOCK * BLOCK + BLOCK;
    char *padded = NEW_ARRAY(arena, char, length);
    memcpy(padded, bytes.data, bytes.length);
    padded[bytes.length] = (char)0x80;
    for (size_t i = 0; i < LENGTH_BYTES; i++)
        padded[length - 1 - i] = (char)((uint64_t)bytes.length * 8 >> 8 * i);
    for (size_t at = 0; at < length; at += BLOCK)
        digest_block(state, added, padded + at);
    Buffer hex = {.arena = arena};
    for (size_t i = 0; i < WORDS; i++)
        buffer_format(&hex, "%08" PRIx32, state[i]);
    return buffer_text(&hex);
}
