const xs = Array.from({ length: 1000 }, (_, i) => i);
let total = 0;
for (let shift = 0; shift < n; shift++) {
  const mapped = xs.map((x) => x * 2 + shift);
  const kept = mapped.filter((x) => x > 1000 + shift);
  total = total + kept.reduce((a, x) => a + x, 0) - 500 * shift;
}
return total;
