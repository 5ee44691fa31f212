package trace

import (
	"math"
	"reflect"
	"testing"

	"github.com/paretoscope/paretoscope/internal/frontier"
)

// fillIn gives every exported field a value that is not zero.
func fillIn(v reflect.Value) {
	switch v.Kind() {
	case reflect.Float64:
		v.SetFloat(math.Inf(-1))
	case reflect.Int:
		v.SetInt(-300)
	case reflect.Bool:
		v.SetBool(true)
	case reflect.String:
		v.SetString("λ")
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fillIn(v.Elem())
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			v.Set(reflect.MakeSlice(v.Type(), 2, 2))
		}
		for i := range v.Len() {
			fillIn(v.Index(i))
		}
	case reflect.Struct:
		for _, field := range v.Fields() {
			if field.CanSet() {
				fillIn(field)
			}
		}
	default:
		panic("the codec cannot pack a " + v.Kind().String())
	}
}

func TestEveryKindSurvivesPacking(t *testing.T) {
	var events []Event
	for _, kind := range kinds {
		full := reflect.New(reflect.TypeOf(kind)).Elem()
		fillIn(full)
		events = append(events, kind, full.Interface().(Event))
	}
	batch, _ := Marshal(events)
	if back, err := Unmarshal(batch); err != nil || !reflect.DeepEqual(back, events) {
		t.Errorf("the events came back changed (%v)", err)
	}
	if _, err := Unmarshal(batch[:len(batch)-1]); err == nil {
		t.Error("a batch that was cut short was accepted")
	}
}

func TestPastItsBudgetTheRecorderKeepsOnlyTheFrontier(t *testing.T) {
	seen := map[string]int{}
	r := NewRecorder(func(e Event) { seen[Kind(e)]++ })
	for range totalBudget {
		Emit(r, Improved{})
		Emit(r, Weighed{})
		Emit(r, Changed{})
	}
	if seen["Changed"] != totalBudget || seen["Thinned"] != 2 || seen["Improved"] > innerBudget || seen["Weighed"] <= seen["Improved"] || r.On() {
		t.Errorf("saw %v", seen)
	}
}

func TestAnEventCostsNothingWhenTracingIsOff(t *testing.T) {
	if n := testing.AllocsPerRun(10, func() { Emit(NewRecorder(nil), Weighed{Left: frontier.Unit(0)}) }); n > 0 {
		t.Errorf("%g allocations", n)
	}
}
