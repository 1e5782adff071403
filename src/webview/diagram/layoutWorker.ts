import type { LayoutJob } from '../../layout/job';
import { layOut } from '../../layout/layout';

addEventListener('message', ({ data }: MessageEvent<LayoutJob>) => postMessage(layOut(data)));
