/* Total completion time in an oven. Each batch holds jobs that are consecutive by length, and delays all
   the jobs left. Input: n and b, then p. */
#include <stdio.h>
#include <stdlib.h>

int n, b, p[30], *known;

int by_length(const void *x, const void *y) { return *(const int *)x - *(const int *)y; }

int best(int set, int count) {
    if (count == 0) return 0;
    if (known[set] > 0) return known[set];
    int least = 2000000000;
    for (int first = 0; first < n; first++) {
        int rest = set;
        for (int last = first; last < n && last - first < b && (set >> last & 1); last++) {
            rest -= 1 << last;
            int cost = count * p[last] + best(rest, count - (last - first + 1));
            if (cost < least) least = cost;
        }
    }
    known[set] = least;
    return least;
}

int main(void) {
    scanf("%d %d", &n, &b);
    for (int j = 0; j < n; j++) scanf("%d", &p[j]);
    qsort(p, n, sizeof(int), by_length);
    known = calloc(1 << n, sizeof(int));
    printf("%d\n", best((1 << n) - 1, n));
    return 0;
}
