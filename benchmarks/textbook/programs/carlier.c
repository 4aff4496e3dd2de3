/* Carlier's branch and bound, with the preemptive Schrage schedule as its bound. Input: n, then r p q. */
#include <stdio.h>

#define N 100
int n, r[N], p[N], q[N], best = 2000000000;

int larger(int a, int b) { return a > b ? a : b; }

int schrage(int preempt, int *order, int *end) {
    int rest[N], t = 0, done = 0, value = 0;
    for (int j = 0; j < n; j++) rest[j] = p[j];
    while (done < n) {
        int pick = -1, next = 2000000000;
        for (int j = 0; j < n; j++) {
            if (rest[j] == 0) continue;
            if (r[j] > t && r[j] < next) next = r[j];
            if (r[j] <= t && (pick < 0 || q[j] > q[pick])) pick = j;
        }
        if (pick < 0) {
            t = next;
        } else if (preempt && t + rest[pick] > next) {
            rest[pick] -= next - t;
            t = next;
        } else {
            t += rest[pick];
            rest[pick] = 0;
            order[done] = pick;
            end[done++] = t;
            value = larger(value, t + q[pick]);
        }
    }
    return value;
}

void carlier(void) {
    int order[N], end[N];
    if (schrage(1, order, end) >= best) return;
    int value = schrage(0, order, end);
    if (value < best) best = value;
    int b = n - 1;
    while (end[b] + q[order[b]] != value) b--;
    int c = b, head = r[order[b]], length = 0;
    while (q[order[c]] >= q[order[b]]) {
        if (c == 0 || end[c - 1] < end[c] - p[order[c]]) return;
        if (r[order[c]] < head) head = r[order[c]];
        length += p[order[c]];
        c--;
    }
    int job = order[c], old = r[job];
    r[job] = larger(old, head + length);
    carlier();
    r[job] = old;
    old = q[job];
    q[job] = larger(old, q[order[b]] + length);
    carlier();
    q[job] = old;
}

int main(void) {
    scanf("%d", &n);
    for (int j = 0; j < n; j++) scanf("%d %d %d", &r[j], &p[j], &q[j]);
    carlier();
    printf("Cmax = %d\n", best);
    return 0;
}
