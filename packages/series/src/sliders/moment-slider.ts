import type { Frame, Slider } from '../frame.js';
import type { MomentSpec } from '../window-sums.js';
import { EstimatingSlider } from './estimating.js';
import { ExactWindow } from './exact-window.js';
import { GridMoments } from './grid-moments.js';
import type { MomentForm } from './moment-rounding.js';
import { RegisterMoments } from './register-moments.js';

/** The slider of a variance, a covariance or a correlation, given that statistic for the kernels and for exact sums. */
export function momentSlider(frame: Frame, form: MomentForm, spec: MomentSpec): Slider {
  return new EstimatingSlider(
    frame,
    new GridMoments(frame, form),
    new RegisterMoments(frame, form),
    new ExactWindow(frame, spec),
  );
}
