// Shapes that are derived many times over.
import { type, type Infer } from 'typeglass';
import { same } from './expect.js';

// prettier-ignore
export const Wide = type.shape({ k0: String })
  .extend({ k1: 1 }).extend({ k2: 2 }).extend({ k3: 3 }).extend({ k4: 4 })
  .extend({ k5: 5 }).extend({ k6: 6 }).extend({ k7: 7 }).extend({ k8: 8 })
  .extend({ k9: 9 }).extend({ k10: 10 }).extend({ k11: 11 }).extend({ k12: 12 })
  .extend({ k13: 13 }).extend({ k14: 14 }).extend({ k15: 15 }).extend({ k16: 16 })
  .extend({ k17: 17 }).extend({ k18: 18 }).extend({ k19: 19 }).extend({ k20: 20 })
  .extend({ k21: 21 }).extend({ k22: 22 }).extend({ k23: 23 }).extend({ k24: 24 })
  .extend({ k25: 25 }).extend({ k26: 26 }).extend({ k27: 27 }).extend({ k28: 28 })
  .extend({ k29: 29 }).extend({ k30: 30 }).extend({ k31: 31 }).extend({ k32: 32 })
  .extend({ k33: 33 }).extend({ k34: 34 }).extend({ k35: 35 }).extend({ k36: 36 })
  .extend({ k37: 37 }).extend({ k38: 38 }).extend({ k39: 39 }).extend({ k40: 40 });
same<Infer<typeof Wide>['k0' | 'k40'], string | 40>();

// prettier-ignore
export const Moved = type.shape({ id: String, k0: 0 })
  .omit('k0').extend({ k1: 1 }).omit('k1').extend({ k2: 2 }).omit('k2').extend({ k3: 3 })
  .omit('k3').extend({ k4: 4 }).omit('k4').extend({ k5: 5 }).omit('k5').extend({ k6: 6 })
  .omit('k6').extend({ k7: 7 }).omit('k7').extend({ k8: 8 }).omit('k8').extend({ k9: 9 })
  .omit('k9').extend({ k10: 10 }).omit('k10').extend({ k11: 11 }).omit('k11').extend({ k12: 12 })
  .omit('k12').extend({ k13: 13 }).omit('k13').extend({ k14: 14 }).omit('k14').extend({ k15: 15 })
  .omit('k15').extend({ k16: 16 }).omit('k16').extend({ k17: 17 }).omit('k17').extend({ k18: 18 })
  .omit('k18').extend({ k19: 19 }).omit('k19').extend({ k20: 20 }).omit('k20').extend({ k21: 21 })
  .omit('k21').extend({ k22: 22 }).omit('k22').extend({ k23: 23 }).omit('k23').extend({ k24: 24 })
  .omit('k24').extend({ k25: 25 }).omit('k25').extend({ k26: 26 }).omit('k26').extend({ k27: 27 })
  .omit('k27').extend({ k28: 28 }).omit('k28').extend({ k29: 29 }).omit('k29').extend({ k30: 30 })
  .omit('k30').extend({ k31: 31 }).omit('k31').extend({ k32: 32 }).omit('k32').extend({ k33: 33 })
  .omit('k33').extend({ k34: 34 }).omit('k34').extend({ k35: 35 }).omit('k35').extend({ k36: 36 })
  .omit('k36').extend({ k37: 37 }).omit('k37').extend({ k38: 38 }).omit('k38').extend({ k39: 39 })
  .omit('k39').extend({ k40: 40 });
same<Infer<typeof Moved>, { id: string; k40: 40 }>();

// prettier-ignore
export const Toggled = type.shape({ id: String })
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id').partial().required().pick('id').partial().required().pick('id')
  .partial().required().pick('id');
same<Infer<typeof Toggled>, { id: string }>();
