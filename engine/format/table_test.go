package format

import (
	"errors"
	"strings"
	"testing"
)

var recipe = Recipe{Goals: []Goal{{"value", "max"}, {"Risk", "min"}}, Limits: []Limit{{"cost", "<=", 2000}}}

var tables = map[string]string{
	"CSV":        "Name,Value,Risk,Cost\nOld mill,1.5,-2,1200\nDam,3,4,900.25\n",
	"quoted":     "\"Projects, 2026\"\n\nName,Value,Risk,Cost,\n\"Old, mill\", 1.5,(2),\"$1,200.00\"\n,,,\nDam,3,4,$900.25\nTotal,4.5,2,2100.25",
	"semicolons": "sep=;\nName;Value;Risk;Cost\nOld mill;1,5;−2;1.200 €\nDam;3;4;900,25 €\n",
	"pasted":     "Plan\t\t\t\nName\tValue\tRisk\tCost\r\nOld mill\t1,5\t-2\t1\u00a0200\r\n\r\nDam\t3\t4\t9,0025E+2\r\n",
	"no corner":  "\tValue\tRisk\tCost\nOld mill\t1.5\t-2\t1'200\nDam\t3\t4\t900.25",
}

func lpOf(text string, r Recipe) (string, error) {
	table, err := ReadTable("t", []byte(text))
	if err != nil {
		return "", err
	}
	return table.LP(r)
}

func TestEveryTableGivesTheSameModel(t *testing.T) {
	want := "\\ A choice among 2 items\nMaximize\n value: 1.5 Old_mill + 3 Dam\nMinimize\n Risk: - 2 Old_mill + 4 Dam\n" +
		"Subject To\n cost_limit: 1200 Old_mill + 900.25 Dam <= 2000\nBinaries\n Old_mill Dam\nEnd\n"
	for name, text := range tables {
		if got, err := lpOf(text, recipe); err != nil || got != want {
			t.Errorf("%s gives %v\n%s", name, err, got)
		}
		if _, err := Read("t", []byte(text)); !errors.Is(err, ErrTable) {
			t.Errorf("%s is not recognised as a table: %v", name, err)
		}
	}
}

func TestTableFaults(t *testing.T) {
	const header = "Name;Value;Risk;Cost\na;1;2;3\n"
	for text, want := range map[string]string{
		header + "b;1;2;1.200":          `t:3:7: "1.200" could be about one or about a thousand; say which mark is the decimal one`,
		header + "b;1,5;2.5;3":          `t:3:7: "2.5" does not fit the decimal mark ','`,
		header + "b;1;;3":               `t:3:5: this row has no "Risk"; fill it in`,
		header + "b;1;high;3":           `t:3:5: "high" in the column "Risk" is not a number`,
		header + "b;1;2;3;4":            `t:3:9: this row has more cells than the header`,
		"a;1;2;3\nb;1;2;3":              `t:1:1: the table has no header`,
		"Name,Value,Risk\na,1,2\nb,3,4": `t:1:1: the table has no column of numbers named "cost"; choose from Value, Risk`,
	} {
		if _, err := lpOf(text, recipe); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got  %v\nwant %s", err, want)
		}
	}
	told := recipe
	told.Decimal = "comma"
	if text, err := lpOf(header+"b;1;2;1.200", told); err != nil || !strings.Contains(text, "1200 b") {
		t.Errorf("with the mark given: %v\n%s", err, text)
	}
}

func FuzzTable(f *testing.F) {
	for _, text := range tables {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if lp, err := lpOf(text, recipe); err == nil {
			read(t, lp)
		}
	})
}
