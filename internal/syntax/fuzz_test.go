package syntax_test

import (
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"reckon/internal/analysis/lang"
	"reckon/internal/syntax/source"
)

func FuzzReckon(f *testing.F)   { fuzz(f, lang.ByID("reckon")) }
func FuzzAEL(f *testing.F)      { fuzz(f, lang.ByID("ael")) }
func FuzzLambda(f *testing.F)   { fuzz(f, lang.ByID("lambda")) }
func FuzzPrintly(f *testing.F)  { fuzz(f, lang.ByID("printly")) }
func FuzzTapDigit(f *testing.F) { fuzz(f, lang.ByID("tapdigit")) }

func fuzz(f *testing.F, l *lang.Language) {
	for _, c := range cases(f, l) {
		f.Add(c.Source)
	}
	for _, section := range txtar.Parse([]byte(read(f, "testdata/mistakes/"+l.ID+".txtar"))).Files {
		f.Add(reveal(scriptOf(section.Data)))
	}
	f.Add(goodScript(f, l).File.Text)
	f.Add(source.BOM + "\r\n\ra\u00A0= (1 +\r \n2)\t\r")
	f.Fuzz(func(t *testing.T, text string) {
		if err := checkAll(l, text); err != nil {
			t.Fatal(err)
		}
	})
}

func checkAll(l *lang.Language, text string) error {
	tree := parse(l, text)
	if err := checkTree(tree); err != nil {
		return err
	}
	_, err := checkFormat(l, tree, "  ")
	return err
}
