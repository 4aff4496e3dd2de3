/* Makespan on parallel machines by depth-first search, longest job first. Input: n and m, then p. */
#include <stdio.h>

int n, m, p[100], load[100], best, bound;

void place(int j, int makespan) {
    if (j == n) {
        best = makespan;
        return;
    }
    for (int i = 0; i < m && best > bound && makespan < best; i++) {
        int seen = 0;
        for (int k = 0; k < i; k++)
            if (load[k] == load[i]) seen = 1;
        if (seen || load[i] + p[j] >= best) continue;
        load[i] += p[j];
        place(j + 1, load[i] > makespan ? load[i] : makespan);
        load[i] -= p[j];
    }
}

int main(void) {
    int total = 0;
    scanf("%d %d", &n, &m);
    for (int j = 0; j < n; j++) {
        int time, k = j;
        scanf("%d", &time);
        for (; k > 0 && p[k - 1] < time; k--) p[k] = p[k - 1];
        p[k] = time;
        total += time;
    }
    bound = (total + m - 1) / m;
    if (p[0] > bound) bound = p[0];
    if (n > m && p[m - 1] + p[m] > bound) bound = p[m - 1] + p[m];
    best = total + 1;
    place(0, 0);
    printf("%d jobs, makespan %d\n", n, best);
    return 0;
}
