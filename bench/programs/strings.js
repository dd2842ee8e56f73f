let text = "";
for (let row = 0; row < n; row++) {
  let line = "";
  for (let column = 0; column < 1000; column++) line += "item " + (row + column) + ",";
  text += line + "\n";
}
return text;
