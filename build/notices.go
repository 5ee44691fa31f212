package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)`)

// addNotices gathers the licences of all that the site is built from.
func (s site) addNotices() error {
	root, err := goroot()
	if err != nil {
		return err
	}
	folders := map[string]string{"Paretoscope": ".", "Go": root}
	listed, err := output(wasm, "go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}", "./wasm/...")
	if err != nil {
		return err
	}
	for line := range strings.Lines(string(listed)) {
		if name, folder, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok {
			folders[name] = folder
		}
	}
	var lock struct{ Packages map[string]struct{ Dev bool } }
	text, err := os.ReadFile("package-lock.json")
	if err == nil {
		err = json.Unmarshal(text, &lock)
	}
	if err != nil {
		return err
	}
	for folder, p := range lock.Packages {
		if folder != "" && !p.Dev {
			folders[strings.TrimPrefix(folder, "node_modules/")] = folder
		}
	}
	s["notices.txt"], err = notices(folders)
	return err
}

func notices(folders map[string]string) ([]byte, error) {
	var all bytes.Buffer
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		entries, err := os.ReadDir(folders[name])
		if err != nil {
			return nil, err
		}
		fmt.Fprintf(&all, "==== %s ====\n\n", name)
		for _, entry := range entries {
			if entry.IsDir() || !licenceFile.MatchString(entry.Name()) {
				continue
			}
			text, err := os.ReadFile(filepath.Join(folders[name], entry.Name()))
			if err != nil {
				return nil, err
			}
			fmt.Fprintf(&all, "%s\n", text)
		}
	}
	return all.Bytes(), nil
}
