function makeCounter(step) {
  let count = 0;
  return () => (count += step);
}
let total = 0;
for (let i = 0; i < n; i++) {
  const fast = makeCounter(i + 2);
  const slow = makeCounter(i);
  total = total + fast() - slow() + fast() - slow();
}
return total;
