// The tables are written out because a consumer pays for a computed one each time that the package is checked.

/** One decimal digit. */
export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/** `DigitSums[A][B]` is A + B, as two digits. */
export type DigitSums = [
  ['00', '01', '02', '03', '04', '05', '06', '07', '08', '09'],
  ['01', '02', '03', '04', '05', '06', '07', '08', '09', '10'],
  ['02', '03', '04', '05', '06', '07', '08', '09', '10', '11'],
  ['03', '04', '05', '06', '07', '08', '09', '10', '11', '12'],
  ['04', '05', '06', '07', '08', '09', '10', '11', '12', '13'],
  ['05', '06', '07', '08', '09', '10', '11', '12', '13', '14'],
  ['06', '07', '08', '09', '10', '11', '12', '13', '14', '15'],
  ['07', '08', '09', '10', '11', '12', '13', '14', '15', '16'],
  ['08', '09', '10', '11', '12', '13', '14', '15', '16', '17'],
  ['09', '10', '11', '12', '13', '14', '15', '16', '17', '18'],
];

/** `DigitProducts[A][B]` is A × B, as two digits. */
export type DigitProducts = [
  ['00', '00', '00', '00', '00', '00', '00', '00', '00', '00'],
  ['00', '01', '02', '03', '04', '05', '06', '07', '08', '09'],
  ['00', '02', '04', '06', '08', '10', '12', '14', '16', '18'],
  ['00', '03', '06', '09', '12', '15', '18', '21', '24', '27'],
  ['00', '04', '08', '12', '16', '20', '24', '28', '32', '36'],
  ['00', '05', '10', '15', '20', '25', '30', '35', '40', '45'],
  ['00', '06', '12', '18', '24', '30', '36', '42', '48', '54'],
  ['00', '07', '14', '21', '28', '35', '42', '49', '56', '63'],
  ['00', '08', '16', '24', '32', '40', '48', '56', '64', '72'],
  ['00', '09', '18', '27', '36', '45', '54', '63', '72', '81'],
];

/** `NextDigit[D]` is D + 1, without its carry. */
export type NextDigit = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '0'];

/** `NinesComplement[D]` is 9 − D. */
export type NinesComplement = ['9', '8', '7', '6', '5', '4', '3', '2', '1', '0'];

/** Two digits from a table plus the carry from the column before, as two digits. */
export type WithCarry<Column, Carry extends Digit> = Carry extends '0'
  ? Column
  : Column extends `${infer Tens extends Digit}${infer Ones extends Digit}`
    ? DigitSums[Ones][Carry] extends `${infer Overflow}${infer Last}`
      ? `${Overflow extends '0' ? Tens : NextDigit[Tens]}${Last}`
      : never
    : never;
