package trace

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
)

// kinds lists every event type.
var kinds = slices.Concat([]Event{Worked{}}, searchKinds, integerKinds, bendersKinds, knapsackKinds, []Event{
	Started{}, Windowed{}, EndFound{}, Framed{}, Changed{}, Opened{}, Closed{}, Thinned{}, Finished{}, Surveyed{},
	Pivoted{}, Stalled{}, Weighed{}, CornerFound{}, EdgeProved{}, Limited{}, BestWithin{},
	Branched{}, Fathomed{}, Improved{},
	SliceSought{}, SliceFound{}, SlicesExhausted{}, IdealChecked{}, SliceCut{}, SliceDropped{}, SliceSolved{},
	Merged{}, TreeShown{}, SweepStalled{}, ZoneTested{}, ZoneCleared{},
	RectangleTaken{}, HypotenuseTested{}, TriangleSplit{}, SplitResolved{}, Joined{},
})

// Marshal packs a batch of events for another module of the same build. It is not a storage format:
// each event is its kind's place in the list above, and then its exported fields in order.
// encoding/gob would do the same, but adds a tenth to what the page downloads before its first result.
func Marshal(events []Event) ([]byte, error) {
	var batch []byte
	for _, e := range events {
		kind := slices.IndexFunc(kinds, func(k Event) bool { return reflect.TypeOf(k) == reflect.TypeOf(e) })
		if kind < 0 {
			return nil, fmt.Errorf("the event %s is not in the list of kinds", Kind(e))
		}
		batch = pack(binary.AppendVarint(batch, int64(kind)), reflect.ValueOf(e))
	}
	return batch, nil
}

func pack(batch []byte, v reflect.Value) []byte {
	switch v.Kind() {
	case reflect.Float64:
		return binary.LittleEndian.AppendUint64(batch, math.Float64bits(v.Float()))
	case reflect.Int:
		return binary.AppendVarint(batch, v.Int())
	case reflect.Bool, reflect.Pointer:
		if v.IsZero() {
			return append(batch, 0)
		}
		batch = binary.AppendVarint(batch, 1)
	case reflect.String:
		return append(binary.AppendVarint(batch, int64(v.Len())), v.String()...)
	case reflect.Slice:
		batch = binary.AppendVarint(batch, int64(v.Len()))
	}
	eachPart(v, func(part reflect.Value) { batch = pack(batch, part) })
	return batch
}

// eachPart visits a struct's exported fields, a list's elements, or what a pointer points to.
func eachPart(v reflect.Value, visit func(reflect.Value)) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			if field := v.Field(i); field.CanInterface() {
				visit(field)
			}
		}
	case reflect.Array, reflect.Slice:
		for i := range v.Len() {
			visit(v.Index(i))
		}
	case reflect.Pointer:
		if !v.IsNil() {
			visit(v.Elem())
		}
	}
}

// Unmarshal is the inverse of Marshal.
func Unmarshal(batch []byte) ([]Event, error) {
	var events []Event
	r := unpacker{rest: batch}
	for len(r.rest) > 0 {
		v := reflect.New(reflect.TypeOf(kinds[r.count(len(kinds)-1)])).Elem()
		r.unpack(v)
		events = append(events, v.Interface().(Event))
	}
	if r.damaged {
		return nil, errors.New("a batch of events is damaged")
	}
	return events, nil
}

// An unpacker yields zeros once it has met damage.
type unpacker struct {
	rest    []byte
	damaged bool
}

func (r *unpacker) take(n int) []byte {
	if n < 0 || n > len(r.rest) {
		r.rest, r.damaged = nil, true
		return make([]byte, 8)
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *unpacker) integer() int64 {
	v, size := binary.Varint(r.rest)
	r.take(cmp.Or(size, -1))
	return v
}

func (r *unpacker) count(most int) int {
	if n := r.integer(); 0 <= n && n <= int64(most) {
		return int(n)
	}
	r.take(-1)
	return 0
}

func (r *unpacker) unpack(v reflect.Value) {
	switch v.Kind() {
	case reflect.Float64:
		v.SetFloat(math.Float64frombits(binary.LittleEndian.Uint64(r.take(8))))
	case reflect.Int:
		v.SetInt(r.integer())
	case reflect.Bool:
		v.SetBool(r.count(1) == 1)
	case reflect.String:
		v.SetString(string(r.take(r.count(len(r.rest)))))
	case reflect.Pointer:
		if r.count(1) == 1 {
			v.Set(reflect.New(v.Type().Elem()))
		}
	case reflect.Slice:
		if n := r.count(len(r.rest)); n > 0 {
			v.Set(reflect.MakeSlice(v.Type(), n, n))
		}
	}
	eachPart(v, r.unpack)
}
