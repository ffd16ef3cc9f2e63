<template>
  <div class="chart-row"><slot /></div>
</template>

<style>
/* Unlike a grid, it lets an odd card fill its line. */
.chart-row {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-4);
}
.chart-row > * {
  flex: 1 1 420px;
}
</style>
