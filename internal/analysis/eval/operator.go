package eval

// Arithmetic and comparison each come in one closure for every shape of operands, which spares
// a call for each variable or constant. Whatever is not the plain case goes to operate.

import (
	"reckon/internal/analysis/scope"
	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
)

// leaf is an operand that can be read without a call: at an address, or in a slot of the frame.
// It may hold the unset mark.
type leaf struct {
	at     *Value
	slot   int32
	inSlot bool
}

func (c *compiler) leaf(n syntax.Node) leaf {
	if c.isTraced(n, 0) {
		return leaf{}
	}
	if c.t.Kind(n) == syntax.Number {
		return leaf{at: c.constantAt(Literal(c.t, n))}
	}
	switch b := c.u.Names.Of(n); {
	case c.t.Kind(n) != syntax.Name:
	case b.Kind == scope.Global && b.Shadows == 0:
		return leaf{at: c.m.global(c.u, c.u.Names.ID(n))}
	case b.Kind >= scope.Local && b.Owner == c.proto.scope.Node && !c.boxed(b):
		return leaf{slot: b.Slot, inSlot: true}
	}
	return leaf{}
}

// constantAt gives a constant an address, from a batch.
func (c *compiler) constantAt(v Value) *Value {
	if len(c.constants) == cap(c.constants) {
		c.constants = make([]Value, 0, min(2*cap(c.constants)+2, 1024))
	}
	c.constants = append(c.constants, v)
	return &c.constants[len(c.constants)-1]
}

func (c *compiler) binary(n syntax.Node, r role) code {
	switch op := c.t.Op(n); {
	case op == syntax.And || op == syntax.Or:
		return c.logic(n, r)
	case op == syntax.Percent:
		return c.remainder(n)
	case op == syntax.Caret:
		left, right := c.value(c.t.Child(n, 0)), c.value(c.t.Child(n, 1))
		return func(f *frame) Value { return f.operate(n, left(f), right(f)) }
	case op == syntax.Plus && c.m.JoinsText && c.isText(n):
		return c.join(n)
	case op >= syntax.Plus:
		return c.arithmetic(n, op)
	default:
		return c.comparison(n, op)
	}
}

func compute(op syntax.TokenKind, a, b float64) float64 {
	if op <= syntax.Minus {
		if op == syntax.Plus {
			return a + b
		}
		return a - b
	}
	if op == syntax.Star {
		return a * b
	}
	return a / b
}

func (c *compiler) arithmetic(n syntax.Node, op syntax.TokenKind) code {
	ln, rn := c.t.Child(n, 0), c.t.Child(n, 1)
	l, r := c.leaf(ln), c.leaf(rn)
	switch {
	case l.inSlot && r.at != nil:
		return func(f *frame) Value {
			a, b := f.slots[l.slot], *r.at
			if x := compute(op, a.num, b.num); a.ref == nil && b.ref == nil && ordinary(x) {
				return Value{num: x}
			}
			return f.operate(n, a, b)
		}
	case l.inSlot && r.inSlot:
		return func(f *frame) Value {
			a, b := f.slots[l.slot], f.slots[r.slot]
			if x := compute(op, a.num, b.num); a.ref == nil && b.ref == nil && ordinary(x) {
				return Value{num: x}
			}
			return f.operate(n, a, b)
		}
	case l.at != nil && r.at != nil:
		return func(f *frame) Value {
			a, b := *l.at, *r.at
			if x := compute(op, a.num, b.num); a.ref == nil && b.ref == nil && ordinary(x) {
				return Value{num: x}
			}
			return f.operate(n, a, b)
		}
	}
	if l.at != nil {
		right := c.value(rn)
		return func(f *frame) Value {
			a := *l.at
			if a.ref == &unsetObject { // its error comes before whatever the right side does
				a = f.unset(ln)
			}
			b := right(f)
			if x := compute(op, a.num, b.num); a.ref == nil && b.ref == nil && ordinary(x) {
				return Value{num: x}
			}
			return f.operate(n, a, b)
		}
	}
	left := c.value(ln)
	if r.at != nil {
		return func(f *frame) Value {
			a := left(f)
			b := *r.at
			if x := compute(op, a.num, b.num); a.ref == nil && b.ref == nil && ordinary(x) {
				return Value{num: x}
			}
			return f.operate(n, a, b)
		}
	}
	right := c.value(rn)
	return func(f *frame) Value {
		a, b := left(f), right(f)
		if x := compute(op, a.num, b.num); a.ref == nil && b.ref == nil && ordinary(x) {
			return Value{num: x}
		}
		return f.operate(n, a, b)
	}
}

func (c *compiler) remainder(n syntax.Node) code {
	left, r := c.value(c.t.Child(n, 0)), c.leaf(c.t.Child(n, 1))
	var right code
	if r.at == nil {
		right = c.value(c.t.Child(n, 1))
	}
	return func(f *frame) Value {
		a := left(f)
		var b Value
		if r.at != nil {
			b = *r.at
		} else {
			b = right(f)
		}
		// Whole numbers divide many times faster as integers.
		if x, y := int64(a.num), int64(b.num); a.ref == nil && b.ref == nil && float64(x) == a.num && float64(y) == b.num && x > 0 && y > 0 {
			return Value{num: float64(uint64(x) % uint64(y))}
		}
		return f.operate(n, a, b)
	}
}

// ordering holds a comparison's result for a left side that is less, equal and greater.
type ordering struct{ less, equal, greater *object }

var orderings = [...]ordering{
	syntax.Equal:        {&falseObject, &trueObject, &falseObject},
	syntax.NotEqual:     {&trueObject, &falseObject, &trueObject},
	syntax.Less:         {&trueObject, &falseObject, &falseObject},
	syntax.LessEqual:    {&trueObject, &trueObject, &falseObject},
	syntax.Greater:      {&falseObject, &falseObject, &trueObject},
	syntax.GreaterEqual: {&falseObject, &trueObject, &trueObject},
}

// of is the result for two numbers; nil for other values and for NaN.
func (o *ordering) of(a, b Value) *object {
	switch {
	case a.ref != nil || b.ref != nil:
	case a.num < b.num:
		return o.less
	case a.num > b.num:
		return o.greater
	case a.num == b.num:
		return o.equal
	}
	return nil
}

// Ordered is the result of a comparison whose left side is less (-1), equal (0) or greater (1).
func Ordered(op syntax.TokenKind, order int) Value {
	return Value{ref: orderings[op].of(Num(float64(order)), Num(0))}
}

func (c *compiler) comparison(n syntax.Node, op syntax.TokenKind) code {
	ln, rn := c.t.Child(n, 0), c.t.Child(n, 1)
	l, r, o := c.leaf(ln), c.leaf(rn), &orderings[op]
	switch {
	case c.m.Live && op <= syntax.NotEqual:
		return c.watchedEquality(n, o)
	case l.inSlot && r.at != nil:
		return func(f *frame) Value {
			if result := o.of(f.slots[l.slot], *r.at); result != nil {
				return Value{ref: result}
			}
			return f.operate(n, f.slots[l.slot], *r.at)
		}
	case l.at != nil && r.at != nil:
		return func(f *frame) Value {
			if result := o.of(*l.at, *r.at); result != nil {
				return Value{ref: result}
			}
			return f.operate(n, *l.at, *r.at)
		}
	}
	left, right := c.value(ln), c.value(rn)
	return func(f *frame) Value {
		a, b := left(f), right(f)
		if result := o.of(a, b); result != nil {
			return Value{ref: result}
		}
		return f.operate(n, a, b)
	}
}

// operate is a binary operator in full.
func (f *frame) operate(n syntax.Node, a, b Value) Value {
	t, at := f.unit().Tree, Site{f, n}
	if a.ref == &unsetObject || b.ref == &unsetObject {
		a, b = f.checked(t.Child(n, 0), a), f.checked(t.Child(n, 1), b)
	}
	f.spend(8)
	switch {
	case a.isUnknown() || b.isUnknown():
		return Open()
	case f.m.JoinsText && t.Op(n) == syntax.Plus && (a.Kind() == String || b.Kind() == String):
		return at.Concat(a, b)
	case a.ref != nil || b.ref != nil:
		return f.m.Operate(at, t.Op(n), a, b)
	}
	return at.Numeric(t.Op(n), a.num, b.num)
}

func (c *compiler) logic(n syntax.Node, r role) code {
	ln, rn := c.t.Child(n, 0), c.t.Child(n, 1)
	eager, booleans := c.m.EagerLogic, c.m.Truth == nil
	if eager {
		r = 0
	}
	left, right := c.value(ln), c.compile(rn, r&inTail)
	decisive, here := c.t.Op(n) == syntax.Or, place{c.u.index, rn}
	return func(f *frame) Value {
		a := left(f)
		yes := a.IsTrue()
		if !yes && a.ref != &falseObject {
			yes, a = f.truth(ln, a)
		}
		if a.isUnknown() || yes == decisive {
			if eager {
				right(f)
			} else if a.isUnknown() {
				f.giveUp(rn)
			}
			return a
		}
		b := right(f)
		switch {
		case !booleans || b.Kind() == Boolean:
		case b.ref == &tailCallMark:
			f.wait(here, nil)
		default:
			_, b = f.truth(rn, b)
		}
		return b
	}
}

func (c *compiler) unary(n syntax.Node) code {
	child, op := c.t.Child(n, 0), c.t.Op(n)
	operand := c.value(child)
	if op == syntax.Bang {
		return func(f *frame) Value {
			yes, v := f.truth(child, operand(f))
			if v.isUnknown() {
				return v
			}
			return Bool(!yes)
		}
	}
	return func(f *frame) Value {
		switch v, at := operand(f), (Site{f, n}); {
		case v.ref == nil && op == syntax.Minus:
			return Num(-v.num)
		case v.ref == nil || v.isUnknown():
			return v
		default:
			return at.Fail(diag.WrongType, "`%s` needs a number, but gets %s.", op, at.Show(v))
		}
	}
}
