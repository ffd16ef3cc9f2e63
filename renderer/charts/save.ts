import type { Drawing } from '../../core/charts/chart.ts';
import { pictureOf, type Picture } from '../../core/charts/engine.ts';
import { host } from '../host/index.ts';
import { call, toast } from '../state/index.ts';
import { fileNameOf } from '../ui/index.ts';

/** Sharp enough for print. */
const PNG_SCALE = 3;

export async function saveChart(draw: Drawing, name: string, ending: 'svg' | 'png'): Promise<void> {
  const picture = pictureOf(draw);
  const file =
    ending === 'svg'
      ? { content: picture.svg }
      : { content: await pngOf(picture), encoding: 'base64' as const };
  const saved = await host.saveFile(fileNameOf(name, ending), (path) =>
    call('file.write', { path, ...file }),
  );
  // A browser shows its own download.
  if (saved && host.kind === 'desktop') toast(`Saved the chart as ${ending.toUpperCase()}.`);
}

async function pngOf({ svg, width, height }: Picture): Promise<string> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: PNG_SCALE * width,
    height: PNG_SCALE * height,
  });
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png').split(',')[1];
}
