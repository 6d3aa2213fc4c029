import typeforce from 'typeforce';
import { shapeCheck } from '../shapes.js';

const { String: string, Number: number, Boolean: boolean } = typeforce;

export const shape = () =>
  shapeCheck({ string, number, boolean, object: typeforce.compile }, (check) => (x) => {
    try {
      return check(x);
    } catch {
      return false;
    }
  });
