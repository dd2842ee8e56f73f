let total = 0;
let i = 0;
while (i < n) {
  total += i * 3;
  if (total > 100000000) total -= 100000000;
  i++;
}
return total;
