export {
  type Divide,
  divide,
  type Maximum,
  maximum,
  type Minimum,
  minimum,
  type Minus,
  minus,
  type Plus,
  plus,
  type Quotient,
  quotient,
  type Times,
  times,
} from './lengths.js';
export { type Sym, sym } from './sym.js';
