package format

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

// ErrTable says that a text is no model, but a table of items from which one can be made.
var ErrTable = errors.New("a table of items")

const (
	sniffed     = 64 << 10 // bytes that tell a table and its separator
	mostColumns = 1000
)

// A Table has one row for each item and one column for each attribute: CSV, TSV, or cells pasted
// from a spreadsheet.
type Table struct {
	// Columns are the names of the columns that hold numbers.
	Columns []string
	// Warnings say what was left out.
	Warnings []*Error

	file      *File
	separator rune
	header    []field
	rows      [][]field
	numeric   []int // the positions of Columns
}

func refuseTable(f *File) error {
	t, err := readTable(f)
	if err != nil {
		return err
	}
	refusal := f.errorAt(t.header[0].at, "this is a table of items; choose two objectives and any limits from its columns (%s), "+
		"as in --maximize A --minimize B --limit 'C<=10'", strings.Join(t.Columns, ", "))
	refusal.cause = ErrTable
	return refusal
}

// ReadTable reads a table of items. Any error is an [*Error].
func ReadTable(name string, data []byte) (*Table, error) {
	text, err := Decode(name, data)
	if err != nil {
		return nil, err
	}
	return readTable(&File{name: name, text: text})
}

// records returns a text's rows that are not empty, without their trailing empty cells.
func records(text string, separator rune) (rows [][]field, complete bool) {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace, r.ReuseRecord = separator, -1, true, separator != '\t', true
	line, lineAt, cells := 1, 0, 0
	for {
		record, err := r.Read()
		if cells += len(record); err != nil || cells > maxTerms || len(rows) > maxVariables {
			return rows, errors.Is(err, io.EOF)
		}
		var row []field
		for k, cell := range record[:min(len(record), mostColumns+1)] {
			number, column := r.FieldPos(k)
			for ; line < number; line++ {
				lineAt += strings.IndexByte(text[lineAt:], '\n') + 1
			}
			row = append(row, field{strings.TrimSpace(cell), min(lineAt+column-1, len(text))})
		}
		for len(row) > 0 && row[len(row)-1].text == "" {
			row = row[:len(row)-1]
		}
		if len(row) > 0 {
			rows = append(rows, row)
		}
	}
}

func numbersIn(row []field) (count int) {
	for _, cell := range row {
		if _, ok := figureOf(cell.text); ok {
			count++
		}
	}
	return count
}

// separatorOf returns the separator under which most rows hold two numbers, or 0 if none does. Commas come
// last, for they may be decimal ones.
func separatorOf(text string) (separator rune) {
	text = text[:min(len(text), sniffed)]
	for !utf8.ValidString(text) {
		text = text[:len(text)-1]
	}
	most := 0
	for _, candidate := range "\t;," {
		rows, _ := records(text, candidate)
		if count := len(slices.DeleteFunc(rows, func(row []field) bool { return numbersIn(row) < 2 })); 2*count > 3*most {
			separator, most = candidate, count
		}
	}
	return separator
}

func isTable(text string) bool {
	separator := separatorOf(text)
	if separator == 0 {
		return false
	}
	// Rows of bare numbers, with no words above them, are a knapsack of vOptLib's.
	rows, _ := records(text[:min(len(text), sniffed)], separator)
	return separator != '\t' || slices.ContainsFunc(rows, func(row []field) bool {
		return row[0].text != "" && row[0].text[0] != '#' && numbersIn(row) < len(row) || row[0].text == ""
	})
}

func readTable(f *File) (*Table, error) {
	t := &Table{file: f, separator: separatorOf(f.text)}
	if t.separator == 0 {
		return nil, f.errorAt(0, "this is no table of items; it needs a header, and rows with two numbers or more between commas, semicolons or tabs")
	}
	rows, complete := records(f.text, t.separator)
	if !complete {
		return nil, f.errorAt(0, "the table has more than %d rows or %d cells, which is the limit; solve a smaller one", maxVariables, maxTerms)
	}
	first := slices.IndexFunc(rows, func(row []field) bool { return numbersIn(row) >= 2 })
	// The header is the first row that is as wide as the items, less an empty corner. What is above it is a title.
	at := slices.IndexFunc(rows[:max(first, 0)], func(row []field) bool { return len(row) >= len(rows[first]) })
	if at < 0 {
		return nil, f.errorAt(rows[max(first, 0)][0].at, "the table has no header as wide as this row; add one above that names each column in words, and quote any cell that holds a %q", t.separator)
	}
	t.header, t.rows = rows[at], rows[at+1:]
	if err := t.checkRows(); err != nil {
		return nil, err
	}
	for k, name := range t.header {
		holdsNumber := func(row []field) bool { return k < len(row) && numbersIn(row[k:k+1]) == 1 }
		if name.text != "" && slices.ContainsFunc(t.rows, holdsNumber) {
			t.Columns, t.numeric = append(t.Columns, name.text), append(t.numeric, k)
		}
	}
	t.Warnings = f.Warnings
	return t, nil
}

// checkRows refuses a row that is wider than the header, and leaves out a row of totals.
func (t *Table) checkRows() error {
	for _, row := range t.rows {
		if len(row) > len(t.header) || len(row) > mostColumns {
			return t.file.errorAt(row[len(row)-1].at, "this row has more cells than the header, or than the limit of %d; quote any cell that holds a %q", mostColumns, t.separator)
		}
	}
	last := t.rows[len(t.rows)-1][0]
	if slices.Contains([]string{"total", "totals", "sum", "grand total"}, strings.ToLower(strings.TrimSuffix(last.text, ":"))) {
		t.rows = t.rows[:len(t.rows)-1]
		t.file.warnAt(last.at, "the row %q is taken for a sum, and left out; rename it if it is an item", last.text)
	}
	return nil
}
