// A formula written once: scalar functions are composed and then lifted, so there is one pass and no intermediate array.
// The model is a plain object, so it is passed along as a scalar.
import { lift } from 'rankwise';

interface Model {
  miningCost: number;
  processingCost: number;
  recovery: number;
  metalPrice: number;
}

interface Parcel {
  tonnes: number;
  grade: number;
}

const cost = (tonnes: number, model: Model): number => tonnes * (model.miningCost + model.processingCost);
const revenue = (tonnes: number, grade: number, model: Model): number =>
  tonnes * grade * model.recovery * model.metalPrice;
const margin = (tonnes: number, grade: number, model: Model): number =>
  revenue(tonnes, grade, model) - cost(tonnes, model);

const model: Model = { miningCost: 4, processingCost: 16, recovery: 0.75, metalPrice: 60 };

const profit = lift(margin);
profit(100, 2, model); // type: number => 7000
profit([100, 250, 80], [2, 0.25, 1], model); // type: [number, number, number] => [7000, -2187.5, 2000]
profit([100, 250, 80], [2, 0.25], model); // compile error: cannot broadcast [3] with [2]

const parcels: Parcel[] = [
  { tonnes: 100, grade: 2 },
  { tonnes: 250, grade: 0.25 },
];
const parcelProfit = lift(({ tonnes, grade }: Parcel, prices: Model) => margin(tonnes, grade, prices));
parcelProfit(parcels, model); // type: number[] => [7000, -2187.5]
