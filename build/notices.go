package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var (
	licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)`)
	npmPackage  = regexp.MustCompile(`^node_modules/((?:@[^/]+/)?[^/]+)`)
)

func (s site) addNotices() (err error) {
	s["notices.txt"], err = notices(wasm, "./wasm/...", "page", "parts")
	return err
}

// notices gathers the licences of all that goes into the Go packages, built in that environment, and into the bundles.
func notices(env []string, packages string, bundles ...string) ([]byte, error) {
	root, err := goroot()
	if err != nil {
		return nil, err
	}
	folders := map[string]string{"Paretoscope": ".", "Go": root}
	listed, err := output(env, "go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}", packages)
	if err != nil {
		return nil, err
	}
	for line := range strings.Lines(string(listed)) {
		if name, folder, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok {
			folders[name] = folder
		}
	}
	for _, name := range bundles {
		bundle, err := readBundle(name)
		if err != nil {
			return nil, err
		}
		for source := range bundle.Inputs {
			if match := npmPackage.FindStringSubmatch(source); match != nil {
				folders[match[1]] = match[0]
			}
		}
	}
	return licencesIn(folders)
}

func licencesIn(folders map[string]string) ([]byte, error) {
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
