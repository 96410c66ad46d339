const DECIMAL = /^(-?\d+)(?:\.(\d+))?$/;

// A division by 360 never ends. This many places is far inside any tolerance.
const PLACES = 18;
const SCALE = 10n ** BigInt(PLACES);

const abs = (n) => (n < 0n ? -n : n);

function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** The whole part of a root, by Newton's method from a guess that is not below it. */
function wholeRoot(value, degree, guess) {
  for (let root = guess; ; ) {
    const next = ((degree - 1n) * root + value / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

/** An exact fraction. Its methods take another Rational or a whole number. */
export class Rational {
  constructor(numerator, denominator = 1n) {
    if (denominator === 0n) throw new RangeError("division by zero");
    const common = gcd(abs(numerator), abs(denominator)) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / common;
    this.denominator = denominator / common;
  }

  /** The value of a decimal string such as "-3420.50", or null if it is not one. */
  static parse(text) {
    const match = DECIMAL.exec(text);
    if (!match) return null;
    const [, whole, fraction = ""] = match;
    return new Rational(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
  }

  /** BigInt() throws on a number with a fraction, so no float gets in. */
  static from(value) {
    return value instanceof Rational ? value : new Rational(BigInt(value));
  }

  plus(other) {
    const { numerator, denominator } = Rational.from(other);
    return new Rational(
      this.numerator * denominator + numerator * this.denominator,
      this.denominator * denominator,
    );
  }

  minus(other) {
    return this.plus(Rational.from(other).negated());
  }

  times(other) {
    const { numerator, denominator } = Rational.from(other);
    return new Rational(this.numerator * numerator, this.denominator * denominator);
  }

  over(other) {
    const { numerator, denominator } = Rational.from(other);
    return new Rational(this.numerator * denominator, this.denominator * numerator);
  }

  /** What an effective annual rate yields in some days of 365. Irrational: cut at 40 decimals. */
  yieldOver(days) {
    const [unit, year, power] = [10n ** 40n, 365n, BigInt(days)];
    const grown = (this.numerator + this.denominator) ** power;
    const base = this.denominator ** power;
    // Two upper bounds: simple interest, and the next power of two.
    const simple = unit + (unit * this.numerator * power) / (this.denominator * year) + 1n;
    const doubled = unit << (BigInt((grown / base).toString(2).length) / year + 1n);
    const root = wholeRoot((unit ** year * grown) / base, year, simple < doubled ? simple : doubled);
    return new Rational(root - unit, unit);
  }

  negated() {
    return new Rational(-this.numerator, this.denominator);
  }

  get sign() {
    return Math.sign(Number(this.numerator));
  }

  /** -1, 0 or 1 as this is below, equal to or above the other. */
  compare(other) {
    return this.minus(other).sign;
  }

  /** For quantities, which travel as JSON integers. */
  toInteger() {
    const value = Number(this.numerator);
    if (this.denominator !== 1n || !Number.isSafeInteger(value)) {
      throw new RangeError(`${this} is not an integer that JavaScript holds exactly`);
    }
    return value;
  }

  toString() {
    const units = (this.numerator * SCALE) / this.denominator;
    const digits = String(abs(units)).padStart(PLACES + 1, "0");
    const fraction = digits.slice(-PLACES).replace(/0+$/, "");
    return (units < 0n ? "-" : "") + digits.slice(0, -PLACES) + (fraction && `.${fraction}`);
  }

  toJSON() {
    return this.toString();
  }
}

export const ZERO = new Rational(0n);
export const ONE = new Rational(1n);

export const sum = (values) => values.reduce((total, value) => total.plus(value), ZERO);
export const mean = (values) => sum(values).over(values.length);
export const min = (a, b) => (a.compare(b) <= 0 ? a : b);
export const max = (a, b) => (a.compare(b) >= 0 ? a : b);
export const ascending = (values) => values.toSorted((a, b) => a.compare(b));
