import { mapRanges, type MapCell, type MapPlan } from '../analysis/rangeMap.ts';
import { serveJob } from './job.ts';

serveJob((plan: MapPlan, report): MapCell[] => mapRanges(plan, (done, total) => report({ done, total })));
