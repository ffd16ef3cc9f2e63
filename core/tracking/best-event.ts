/**
 * Prices for rows and columns that prove one assignment of every row the cheapest (the Hungarian method).
 * cost − rowPrice − columnPrice is never negative, and is 0 along that assignment.
 * Column prices are never positive, and are 0 for the columns that it leaves free.
 */
export interface Prices {
  rows: number[];
  columns: number[];
}

/** `cost` is row by row, with Infinity for a forbidden cell. Some assignment of every row must be allowed. */
export function priceAssignment(cost: Float64Array, rowCount: number, columnCount: number): Prices {
  // One spare column holds the row that is being placed.
  const spare = columnCount;
  const rows = new Array<number>(rowCount).fill(0);
  const columns = new Array<number>(columnCount + 1).fill(0);
  const owner = new Array<number>(columnCount + 1).fill(-1);
  const cameFrom = new Array<number>(columnCount + 1).fill(0);
  const slack = new Array<number>(columnCount + 1);
  const reached = new Array<boolean>(columnCount + 1);
  for (let placing = 0; placing < rowCount; placing++) {
    owner[spare] = placing;
    slack.fill(Infinity);
    reached.fill(false);
    let column = spare;
    while (owner[column] >= 0) {
      reached[column] = true;
      const row = owner[column];
      let nearest = -1;
      for (let next = 0; next < columnCount; next++) {
        if (reached[next]) continue;
        const reduced = cost[row * columnCount + next] - rows[row] - columns[next];
        if (reduced < slack[next]) {
          slack[next] = reduced;
          cameFrom[next] = column;
        }
        if (nearest < 0 || slack[next] < slack[nearest]) nearest = next;
      }
      const step = slack[nearest];
      for (let other = 0; other <= columnCount; other++) {
        if (reached[other]) {
          rows[owner[other]] += step;
          columns[other] -= step;
        } else slack[other] -= step;
      }
      column = nearest;
    }
    for (; column !== spare; column = cameFrom[column]) owner[column] = owner[cameFrom[column]];
  }
  return { rows, columns };
}
