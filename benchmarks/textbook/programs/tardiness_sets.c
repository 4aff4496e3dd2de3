/* Weighted tardiness by a table over all sets of jobs. Input: n, then p w d. */
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int n, p[30], w[30], d[30];
    scanf("%d", &n);
    for (int j = 0; j < n; j++) scanf("%d %d %d", &p[j], &w[j], &d[j]);
    int *best = calloc(1 << n, sizeof(int));
    for (int set = 1; set < (1 << n); set++) {
        int t = 0;
        for (int j = 0; j < n; j++)
            if (set & (1 << j)) t += p[j];
        best[set] = 2000000000;
        for (int j = 0; j < n; j++) {
            if (!(set & (1 << j))) continue;
            int cost = best[set - (1 << j)];
            if (t > d[j]) cost += w[j] * (t - d[j]);
            if (cost < best[set]) best[set] = cost;
        }
    }
    printf("%d\n", best[(1 << n) - 1]);
    return 0;
}
