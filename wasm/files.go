//go:build js && wasm

package main

import (
	"syscall/js"

	"multirel/core/format"
	"multirel/core/network"
)

// file is cut just past the limit, which is enough for it to be refused.
func (c call) file() []byte {
	return unpackBytes(c.args.Get("data").Call("subarray", 0, format.MaxFileSize+1))
}

func parse(c call) (any, error) {
	options := format.Options{Filename: c.text("filename")}
	if c.has("p") {
		options.P = new(network.FromP(c.args.Get("p").Float()))
	}
	if c.has("columns") {
		options.Columns = unpackColumns(c.args.Get("columns"))
	}
	parsed, err := format.Parse(c.file(), options)
	if err != nil {
		return nil, err
	}
	warnings := make([]any, len(parsed.Warnings))
	for i, warning := range parsed.Warnings {
		fields := object{"code": warning.Code, "message": warning.Message}
		if warning.Line > 0 {
			fields["line"] = warning.Line
		}
		warnings[i] = fields
	}
	assumed := make([]float64, len(parsed.Assumed))
	for i, link := range parsed.Assumed {
		assumed[i] = float64(link)
	}
	result := packNetwork(parsed.Network)
	result["warnings"], result["format"], result["assumed"] = warnings, parsed.Format, packFloats(assumed)
	return result, nil
}

func preview(c call) (any, error) {
	table, err := format.Preview(c.file(), c.text("filename"))
	if table == nil {
		return nil, err
	}
	rows := make([]any, len(table.Rows))
	for i, row := range table.Rows {
		cells := make([]any, len(row))
		for j, cell := range row {
			cells[j] = cell
		}
		rows[i] = cells
	}
	result := object{"rows": rows}
	if table.Columns != nil {
		result["columns"] = packColumns(table.Columns)
	}
	return result, err
}

func write(c call) (any, error) {
	return format.Write(c.network(), format.Format(c.text("format")))
}

// optionalColumns are the fields that may be absent, by their names in JavaScript.
func optionalColumns(c *format.Columns) map[string]**int {
	return map[string]**int{"p": &c.P, "q": &c.Q, "mtbf": &c.MTBF, "mttr": &c.MTTR, "headerRows": &c.HeaderRows}
}

func packColumns(columns *format.Columns) object {
	packed := object{"source": columns.Source, "target": columns.Target}
	for name, field := range optionalColumns(columns) {
		if *field != nil {
			packed[name] = **field
		}
	}
	return packed
}

func unpackColumns(packed js.Value) *format.Columns {
	columns := &format.Columns{Source: packed.Get("source").Int(), Target: packed.Get("target").Int()}
	for name, field := range optionalColumns(columns) {
		if value := packed.Get(name); !value.IsUndefined() {
			*field = new(value.Int())
		}
	}
	return columns
}
