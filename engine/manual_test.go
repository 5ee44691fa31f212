package engine

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the manual's table of methods")

// referenceOf returns the link to the heading that names a method, and the text of its page.
func referenceOf(name string) (link, page string) {
	files, _ := filepath.Glob("../docs/methods/*.md")
	heading := regexp.MustCompile("(?m)^## (.*`" + name + "`.*)$")
	for _, file := range append(files, "../docs/methods.md") {
		text, _ := os.ReadFile(file)
		if found := heading.FindSubmatch(text); found != nil {
			anchor := strings.NewReplacer("`", "", " ", "-").Replace(string(found[1]))
			return strings.TrimPrefix(filepath.ToSlash(file), "../docs/") + "#" + anchor, string(text)
		}
	}
	return "", ""
}

func TestTheMethodTableIsTheRegistry(t *testing.T) {
	table := "\n\n| Method | Finds | Paper |\n|---|---|---|\n"
	for _, m := range Methods() {
		link, page := referenceOf(m.Name)
		if link == "" {
			t.Errorf("%s has no heading in docs/methods", m.Name)
		}
		for _, o := range m.Options {
			if !strings.Contains(page, "`"+o.Name) {
				t.Errorf("%s does not mention the option %s of %s", link, o.Name, m.Name)
			}
		}
		table += fmt.Sprintf("| [`%s`](%s) | %s | %s |\n", m.Name, link, m.Guarantee, m.Paper)
	}
	const file = "../docs/methods.md"
	old, _ := os.ReadFile(file)
	before, rest, _ := strings.Cut(string(old), "-->")
	_, after, _ := strings.Cut(rest, "<!--")
	switch want := before + "-->" + table + "\n<!--" + after; {
	case *update:
		if err := os.WriteFile(file, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	case string(old) != want:
		t.Errorf("%s is out of date; run go test ./engine -run MethodTable -update", file)
	}
}
