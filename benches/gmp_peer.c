/* J3(10^E) on native GMP, as a yardstick. Usage: gmp_peer jump|paper E
   Prints the milliseconds spent after building n, and the answer modulo 10^12. */
#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { LEAF_STEPS = 32, MAX_LEVELS = 32 };

/* Level i spans LEAF_STEPS << i steps of d -> ceil(3d/2), and holds 3 to that power. */
static mpz_t threes[MAX_LEVELS];

static void advance(mpz_t term, int level) {
    mp_bitcnt_t steps = (mp_bitcnt_t)LEAF_STEPS << level;
    mpz_t upper;
    mpz_init(upper);
    mpz_fdiv_q_2exp(upper, term, steps);
    mpz_fdiv_r_2exp(term, term, steps);
    if (level > 0) {
        for (int half = 0; half < 2; half++) advance(term, level - 1);
    } else {
        unsigned long word = mpz_get_ui(term);
        while (steps--) word = (3 * word + 1) / 2;
        mpz_set_ui(term, word);
    }
    mpz_addmul(term, upper, threes[level]);
    mpz_clear(upper);
}

/* Both methods leave a term of the orbit a few steps short of the first one above 2n. */
static void jump_near(mpz_t term, const mpz_t n) {
    long leaves = ((long)(mpz_sizeinbase(n, 2) / 0.58496251) - 5) / LEAF_STEPS;
    int level = 0;
    mpz_init(threes[0]);
    mpz_ui_pow_ui(threes[0], 3, LEAF_STEPS);
    /* The longest level would be used only once, so it is not worth its power. */
    while (leaves >> (level + 2) > 0) {
        level++;
        mpz_init(threes[level]);
        mpz_mul(threes[level], threes[level - 1], threes[level - 1]);
    }
    mpz_set_ui(term, 1);
    while (leaves > 0) {
        while (leaves >> level == 0) level--;
        advance(term, level);
        leaves -= 1L << level;
    }
}

static void walk_fixed_points_near(mpz_t term, const mpz_t n) {
    mpz_t point, factor;
    mpz_inits(point, factor, NULL);
    for (mpz_set_ui(point, 1); mpz_cmp(point, n) < 0;) {
        mpz_set_ui(term, 2);
        mpz_addmul_ui(term, point, 3);
        mp_bitcnt_t pure = mpz_scan1(term, 0);
        mpz_ui_pow_ui(factor, 3, pure);
        mpz_mul(point, term, factor);
        mpz_fdiv_q_2exp(point, point, pure + 1);
    }
}

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

int main(int count, char **arguments) {
    if (count != 3) {
        fputs("usage: gmp_peer jump|paper E\n", stderr);
        return 2;
    }
    mpz_t n, term, seat;
    mpz_inits(n, term, seat, NULL);
    mpz_ui_pow_ui(n, 10, strtoul(arguments[2], NULL, 10));

    double start = milliseconds();
    (strcmp(arguments[1], "paper") == 0 ? walk_fixed_points_near : jump_near)(term, n);
    for (mpz_mul_ui(seat, n, 2); mpz_cmp(term, seat) <= 0; mpz_cdiv_q_2exp(term, term, 1)) mpz_mul_ui(term, term, 3);
    mpz_add(seat, seat, n);
    mpz_sub(seat, seat, term);
    mpz_add_ui(seat, seat, 1);
    printf("%.3f %lu\n", milliseconds() - start, mpz_fdiv_ui(seat, 1000000000000UL));
    return 0;
}
