const lines = [];
for (let row = 0; row < n; row++) {
  const cells = [];
  for (let column = 0; column < 1000; column++) cells.push(`item ${row + column},`);
  lines.push(cells.join("") + "\n");
}
return lines.join("");
