export { type ShapeSize, shapeSize } from '../shape-size.js';
