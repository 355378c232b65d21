import { word } from 'words';
out.push(word);
