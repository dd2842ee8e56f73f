package eval

import (
	"strconv"
	"unicode/utf8"
	"unsafe"

	"reckon/internal/syntax"
	"reckon/internal/syntax/diag"
)

// room is the capacity for a buffer of size elements of width bytes. One that is being appended to gets spare room.
func room(size, width int, appending bool) int {
	switch {
	case !appending:
		return size
	case size*width > 32<<20:
		return size + size/4
	}
	return 2 * size
}

// isText reports whether a chain of + has a string among its last few operands, so that it joins text.
func (c *compiler) isText(n syntax.Node) bool {
	for range 4 {
		if c.t.Kind(n) != syntax.Binary || c.t.Op(n) != syntax.Plus {
			break
		}
		if c.t.Kind(c.t.Child(n, 1)) == syntax.String {
			return true
		}
		n = c.t.Child(n, 0)
	}
	return c.t.Kind(n) == syntax.String
}

// join is a + that does not try arithmetic first.
func (c *compiler) join(n syntax.Node) code {
	left, right := c.value(c.t.Child(n, 0)), c.value(c.t.Child(n, 1))
	return func(f *frame) Value {
		a, b := left(f), right(f)
		if a.Kind() != String || b.isUnknown() {
			return f.operate(n, a, b)
		}
		return Site{f, n}.Concat(a, b)
	}
}

// Concat joins two values as text.
func (at Site) Concat(a, b Value) Value {
	m := at.f.m
	switch {
	case a.Kind() != String:
		both := at.AppendText(at.AppendText(m.scratch[:0], a), b)
		m.keepScratch(both)
		return at.appendString(Str(""), asString(both), isWide(asString(both)))
	case b.Kind() == String:
		return at.appendString(a, b.Text(), b.text().wide)
	case b.ref == nil && ordinary(b.num) && b.num == float64(int64(b.num)):
		var digits [20]byte
		at.Spend(8)
		return at.appendString(a, asString(strconv.AppendInt(digits[:0], int64(b.num), 10)), false)
	}
	tail := at.AppendText(m.scratch[:0], b)
	m.keepScratch(tail)
	return at.appendString(a, asString(tail), isWide(asString(tail)))
}

func asString(bytes []byte) string { return unsafe.String(unsafe.SliceData(bytes), len(bytes)) }

func (at Site) appendString(a Value, tail string, wide bool) Value {
	t, size := a.text(), int(a.num)+len(tail)
	at.Spend(4 + len(tail)/8)
	if newest := int(a.num) == len(t.bytes); !newest || size > cap(t.bytes) {
		capacity := room(size, 1, newest && t.grown)
		at.Allocate(32 + capacity)
		fresh := newText(capacity)
		fresh.wide, fresh.grown, fresh.bytes = t.wide, true, append(fresh.bytes, a.Text()...)
		t = fresh
	}
	// Only the length changes, which spares the collector's barrier.
	t.bytes = t.bytes[:size]
	copy(t.bytes[int(a.num):], tail)
	t.wide = t.wide || wide
	return Value{float64(size), &t.object}
}

// newText makes an empty buffer, in one allocation if it is small.
func newText(capacity int) *text {
	const smallText = 32
	if capacity > smallText {
		return &text{object: object{String}, bytes: make([]byte, 0, capacity)}
	}
	small := &struct {
		text
		room [smallText]byte
	}{}
	small.text = text{object: object{String}, bytes: small.room[:0]}
	return &small.text
}

// newList makes a list of zeros, in one allocation if it is small.
func newList(size int) *list {
	if size > 2 {
		return &list{object{List}, make([]Value, size)}
	}
	small := &struct {
		list
		room [2]Value
	}{}
	small.list = list{object{List}, small.room[:size:size]}
	return &small.list
}

// Append joins two lists.
func (at Site) Append(a, b Value) Value {
	l, tail := a.list(), b.Items()
	size := int(a.num) + len(tail)
	at.Spend(len(tail))
	if newest := int(a.num) == len(l.items); !newest || size > cap(l.items) {
		capacity := room(size, valueSize, newest)
		at.AllocateList(float64(capacity))
		l = &list{object{List}, append(make([]Value, 0, capacity), a.Items()...)}
	}
	l.items = append(l.items, tail...)
	return Value{float64(size), &l.object}
}

// Length counts the items of a list or the code points of a string.
func (at Site) Length(v Value) int {
	if v.Kind() == String && v.text().wide {
		at.Spend(int(v.num))
		return utf8.RuneCountInString(v.Text())
	}
	return int(v.num)
}

func (at Site) index(xs, index Value) Value {
	switch kind := xs.Kind(); {
	case kind == Unknown || index.isUnknown():
		return Open()
	case kind != List && kind != String:
		return at.Child(0).Fail(diag.WrongType, "Only a list or a string has items, but this is %s.", at.Show(xs))
	case index.ref != nil || !Whole(index.num):
		return at.Child(1).Fail(diag.BadIndex, "An index must be a whole number, but this is %s.", at.Show(index))
	}
	size := at.Length(xs)
	if index.num >= float64(size) || index.num < -float64(size) {
		if size == 0 {
			return at.Fail(diag.BadIndex, "There is no item %s: %s is empty.", Exact(index.num), at.Child(0).Source())
		}
		return at.Fail(diag.BadIndex, "There is no item %s: %s has %s, from 0 to %d.", Exact(index.num), at.Child(0).Source(), diag.Count(size, "item"), size-1)
	}
	i := int(index.num)
	if i < 0 {
		i += size
	}
	if xs.Kind() == List {
		return xs.list().items[i]
	}
	return at.character(xs, i)
}

func (at Site) character(v Value, i int) Value {
	at.Allocate(40)
	s := v.Text()
	if !v.text().wide {
		return Str(s[i : i+1])
	}
	for ; i > 0; i-- {
		_, size := utf8.DecodeRuneInString(s)
		s = s[size:]
	}
	_, size := utf8.DecodeRuneInString(s)
	return Str(s[:size])
}

// Equal compares two values, lists by their content.
func (at Site) Equal(a, b Value) bool {
	c := comparer{Site: at}
	return c.equal(a, b, 0)
}

type comparer struct {
	Site
	lists int
	// known remembers equal lists once there are many, since shared ones can take exponential time.
	known map[[2]Value]bool
}

func (c *comparer) equal(a, b Value, depth int) bool {
	if a.Kind() == String && a.num == b.num {
		c.Spend(int(a.num) / 32)
	}
	if a.Kind() != List || b.Kind() != List {
		return Same(a, b)
	}
	if a.num != b.num {
		return false
	}
	c.checkNesting(depth)
	c.Spend(4 + 2*int(a.num))
	if c.known[[2]Value{a, b}] {
		return true
	}
	others := b.Items()
	for i, item := range a.Items() {
		if !c.equal(item, others[i], depth+1) {
			return false
		}
	}
	const many = 100_000
	if c.lists++; c.lists == many {
		c.known = map[[2]Value]bool{}
	}
	if c.known != nil && len(c.known) < many {
		c.known[[2]Value{a, b}] = true
	}
	return true
}

func (at Site) checkNesting(depth int) {
	if depth > syntax.MaxDepth {
		at.Halt(diag.DepthLimit, "These lists are nested more than "+diag.Thousands(syntax.MaxDepth)+" deep, which is the limit for printing and comparing.")
	}
}
