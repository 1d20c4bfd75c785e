import type { Picture } from '../../common/view.ts';
import { PaperTablePicture } from './TablesSection.tsx';

export const TABLES_PICTURE: Picture = {
  id: 'tables',
  title: 'The paper’s table',
  Component: PaperTablePicture,
  facts: () => [],
  legend: [],
};
