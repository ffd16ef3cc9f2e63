export interface Palette {
  surface: string;
  text: string;
  muted: string;
  axis: string;
  gridLine: string;
  /** The leading design, or the main curve. */
  accent: string;
  /** The other designs. */
  neutral: string;
  good: string;
  bad: string;
  /** Told apart under the common kinds of colour blindness. The first is the accent. */
  series: readonly string[];
  /** From low to high. */
  ramp: readonly string[];
}

export const LIGHT: Palette = {
  surface: '#ffffff',
  text: '#1a2030',
  muted: '#5a6478',
  axis: '#c3c9d6',
  gridLine: '#e9ecf2',
  accent: '#3b5bdb',
  neutral: '#8892a6',
  good: '#12805c',
  bad: '#cf3535',
  series: ['#3b5bdb', '#d9730d', '#0c9b8a', '#c2408c', '#7a5c12', '#1f93cc', '#7c4dcc', '#5a6478'],
  ramp: ['#f4f1c9', '#a3d9b8', '#45b0c4', '#2c6fbb', '#1f2a7a'],
};

export const DARK: Palette = {
  surface: '#181c26',
  text: '#e6e9f0',
  muted: '#9ba5b9',
  axis: '#434b5e',
  gridLine: '#282e3c',
  accent: '#7c96ff',
  neutral: '#6f7a91',
  good: '#45c795',
  bad: '#ff7b7b',
  series: ['#7c96ff', '#f5a04a', '#35c9b6', '#ee7fbb', '#d6c05a', '#66c7f4', '#b491f5', '#9ba5b9'],
  ramp: ['#2a1745', '#2b2f7e', '#27589f', '#2a8fa8', '#7fd6b4'],
};
