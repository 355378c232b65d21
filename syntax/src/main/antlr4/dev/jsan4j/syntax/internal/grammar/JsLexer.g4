// The tokens of ECMAScript 2025, with Annex B.
//
// There are no predicates, actions or mode commands, so each mode is a plain finite automaton that
// TableWriter can expand in full. The parser picks the mode, since only it knows whether a `/`
// divides and whether a `}` resumes a template. Keywords are names: most are reserved only in some
// contexts. Each rule's name is a constant of the enum Token.
lexer grammar JsLexer;

SPACE             : Blank+ ;
NEWLINE           : Break (Break | Blank)* ;
LINE_COMMENT      : '//' NotBreak* ;
INLINE_COMMENT    : '/*' (~[*\r\n\u2028\u2029] | '*'+ ~[*/\r\n\u2028\u2029])* '*'+ '/' ;
MULTILINE_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' ;
OPEN_COMMENT      : '/*' ;
HTML_OPEN         : '<!--' ;
HTML_CLOSE        : '-->' ;

// Every character outside ASCII may stand in a WIDE_NAME. The lexer then checks it against
// Unicode's tables, which grow each year.
NAME         : Letter (Letter | Digit)* ;
WIDE_NAME    : NameStart (NameStart | Digit)* ;
PRIVATE_NAME : '#' NameStart (NameStart | Digit)* ;

INTEGER       : '0' | [1-9] Digit* ;
DECIMAL       : (Whole ('.' Digits?)? | '.' Digits) Exponent? ;
RADIX_NUMBER  : Radix ;
LEGACY_NUMBER : '0' [0-7]+ | '0' Digit* [89] Digit* ('.' Digits?)? Exponent? ;
BIGINT        : (Whole | Radix) 'n' ;

STRING         : '"' ~["\\\r\n]* '"' | '\'' ~['\\\r\n]* '\'' ;
ESCAPED_STRING : '"' (~["\\\r\n] | Escape)* '"' | '\'' (~['\\\r\n] | Escape)* '\'' ;
BACKTICK       : '`' ;

LBRACE : '{' ;  RBRACE : '}' ;  LPAREN : '(' ;  RPAREN : ')' ;  LBRACKET : '[' ;  RBRACKET : ']' ;
DOT : '.' ;  ELLIPSIS : '...' ;  SEMICOLON : ';' ;  COMMA : ',' ;  COLON : ':' ;  ARROW : '=>' ;
QUESTION : '?' ;  QUESTION_DOT : '?.' ;

// In `a?.5:b` the dot belongs to the number.
QUESTION_NUMBER : '?.' Digit ;

LT : '<' ;  GT : '>' ;  LE : '<=' ;  GE : '>=' ;
EQ : '==' ;  NE : '!=' ;  STRICT_EQ : '===' ;  STRICT_NE : '!==' ;
PLUS : '+' ;  MINUS : '-' ;  STAR : '*' ;  SLASH : '/' ;  PERCENT : '%' ;  POWER : '**' ;
INCREMENT : '++' ;  DECREMENT : '--' ;  NOT : '!' ;  TILDE : '~' ;
SHL : '<<' ;  SHR : '>>' ;  USHR : '>>>' ;  BIT_AND : '&' ;  BIT_OR : '|' ;  BIT_XOR : '^' ;
AND : '&&' ;  OR : '||' ;  NULLISH : '??' ;

ASSIGN : '=' ;
PLUS_ASSIGN : '+=' ;  MINUS_ASSIGN : '-=' ;  STAR_ASSIGN : '*=' ;  SLASH_ASSIGN : '/=' ;
PERCENT_ASSIGN : '%=' ;  POWER_ASSIGN : '**=' ;
SHL_ASSIGN : '<<=' ;  SHR_ASSIGN : '>>=' ;  USHR_ASSIGN : '>>>=' ;
BIT_AND_ASSIGN : '&=' ;  BIT_OR_ASSIGN : '|=' ;  BIT_XOR_ASSIGN : '^=' ;
AND_ASSIGN : '&&=' ;  OR_ASSIGN : '||=' ;  NULLISH_ASSIGN : '??=' ;

fragment Blank     : [ \t\u000B\f\u00A0\u1680\u2000-\u200A\u202F\u205F\u3000\uFEFF] ;
fragment Break     : [\r\n\u2028\u2029] ;
fragment NotBreak  : ~[\r\n\u2028\u2029] ;
fragment Letter    : [a-zA-Z$_] ;
fragment Wide      : ~[\u0000-\u007F\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF] ;
fragment NameStart : Letter | Wide | '\\u' (Hex Hex Hex Hex | '{' Hex+ '}') ;
fragment Digit     : [0-9] ;
fragment Hex       : [0-9a-fA-F] ;
fragment Digits    : Digit ('_'? Digit)* ;
fragment Whole     : '0' | [1-9] ('_'? Digit)* ;
fragment Exponent  : [eE] [+\-]? Digits ;
fragment Radix     : '0' ([xX] Hex ('_'? Hex)* | [oO] [0-7] ('_'? [0-7])* | [bB] [01] ('_'? [01])*) ;
fragment Escape    : '\\' ('\r\n' | .) ;

// From the opening `/`.
mode IN_REGEX;
REGEX : '/' (~[/[\\\r\n\u2028\u2029] | '\\' NotBreak | RegexClass)+ '/' (Letter | Digit)* ;
fragment RegexClass : '[' (~[\]\\\r\n\u2028\u2029] | '\\' NotBreak)* ']' ;

// From the opening backtick, or from the `}` that ends a substitution.
mode IN_TEMPLATE;
TEMPLATE_END  : [`}] TemplateText* '$'* '`' ;
TEMPLATE_PART : [`}] TemplateText* '$'+ '{' ;
fragment TemplateText : ~[`\\$] | '$'* '\\' . | '$'+ ~[`\\${] ;

// From a hashbang or the mark of an HTML comment.
mode IN_LINE;
REST_OF_LINE : NotBreak+ ;
