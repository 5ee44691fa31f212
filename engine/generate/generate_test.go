package generate

import (
	"reflect"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/engine/format"
	"github.com/paretoscope/paretoscope/engine/model"
)

func TestEveryFamilyIsSeededAndReadable(t *testing.T) {
	for _, f := range Families() {
		text, err := Text(f.Name, nil)
		again, _ := Text(f.Name, map[string]string{"seed": "1"})
		first, _ := Model(f.Name, nil)
		second, _ := Model(f.Name, map[string]string{"seed": "2"})
		if err != nil || text != again || reflect.DeepEqual(first, second) {
			t.Errorf("%s does not follow its seed (%v)", f.Name, err)
		}
		file, err := format.Read(f.Name, []byte(text))
		if err != nil {
			t.Fatal(err)
		}
		if m, err := file.Model(); err != nil || !reflect.DeepEqual(m.Variables, first.Variables) || len(m.Constraints) != len(first.Constraints) {
			t.Errorf("%s reads back as another model (%v)", f.Name, err)
		}
	}
}

func TestTheMixedFamilyHasAsManyRowsAsVariables(t *testing.T) {
	m, _ := Model("mixed", map[string]string{"size": "40"})
	if len(m.Variables) != 40 || len(m.Constraints) != 40 || m.Variables[19].Integer || !m.Variables[20].Integer || m.Class() != model.Mixed {
		t.Errorf("%d variables and %d rows", len(m.Variables), len(m.Constraints))
	}
}

func TestBadSettingsAreRefused(t *testing.T) {
	for want, set := range map[string]map[string]string{
		`size cannot be "2.5"; use a whole number from 4 to 1000`: {"size": "2.5"},
		`"mixed" has no parameter "n"; use size, seed`:            {"n": "5"},
	} {
		if _, err := Model("mixed", set); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
