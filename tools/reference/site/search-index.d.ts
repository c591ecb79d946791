// The type of search-index.js, which index.py writes.
declare const SEARCH_INDEX: [name: string, detail: string, address: string, text: string, isManual: boolean][];
