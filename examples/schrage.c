/* Schrage's rule for one machine with heads and tails. It reads a file: n, then "r p q" for each job. */
#include <stdio.h>

#define MOST 1000

int main(int argc, char **argv) {
    static int head[MOST], length[MOST], tail[MOST], done[MOST];
    int n, time = 0, makespan = 0;
    FILE *file = argc > 1 ? fopen(argv[1], "r") : NULL;
    if (!file || fscanf(file, "%d", &n) != 1 || n > MOST) return 2;
    for (int j = 0; j < n; j++)
        if (fscanf(file, "%d %d %d", &head[j], &length[j], &tail[j]) != 3) return 2;
    for (int placed = 0; placed < n;) {
        int next = -1, soonest = -1;
        for (int j = 0; j < n; j++) {
            if (done[j]) continue;
            if (head[j] <= time && (next < 0 || tail[j] > tail[next])) next = j;
            if (soonest < 0 || head[j] < head[soonest]) soonest = j;
        }
        if (next < 0) {
            time = head[soonest];
            continue;
        }
        done[next] = 1;
        placed++;
        time += length[next];
        if (time + tail[next] > makespan) makespan = time + tail[next];
    }
    printf("Cmax = %d (%d jobs)\n", makespan, n);
    return 0;
}
