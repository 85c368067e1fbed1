import { svgUrl } from '../parts/download.ts';

/** Prints a name and a picture, and nothing of the app: `print.css` hides the rest. */
export async function printPicture(name: string, svg: string): Promise<void> {
  const heading = Object.assign(document.createElement('h1'), { textContent: name });
  const picture = Object.assign(new Image(), { src: svgUrl(svg), alt: '' });
  const page = Object.assign(document.createElement('div'), { className: 'printed-page' });
  page.append(heading, picture);
  document.querySelector('.printed-page')?.remove();
  document.body.append(page);
  await picture.decode();
  print();
}
