import 'react';

declare module 'react' {
  /** Browsers' translators honour `translate` on a drawing too, which React's types do not allow for. */
  interface SVGAttributes<T> {
    translate?: 'yes' | 'no';
  }
}
