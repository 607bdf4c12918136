#include "core/typed/tree_builder.h"

#include <tao/pegtl.hpp>

namespace admm::typed {
namespace grammar {

using namespace tao::pegtl;
using Build = TreeBuilder;

/// An action belongs to this very type, so a named rule must wrap it and not derive from it.
/// Matches the rules, and then calls `Step` with their span. A step that returns false fails the match.
template <auto Step, class... Rules>
struct Do : seq<Rules...> {};

template <class Rule>
struct Action : nothing<Rule> {};

template <auto Step, class... Rules>
struct Action<Do<Step, Rules...>> {
    template <class Input>
    static auto apply(const Input& in, Build& builder) {
        const char* const text = in.input().begin();
        return (builder.*Step)({std::size_t(in.begin() - text), std::size_t(in.end() - text)});
    }
};

/// Only a rule with an action needs PEGTL's hooks. The others compile faster without them.
template <class Rule>
struct Control : normal<Rule> {
    static constexpr bool enable = !std::is_base_of_v<nothing<Rule>, Action<Rule>>;
};

template <auto Step>
using Now = Do<Step, success>;

/// `Refusal` throws.
template <class Rule, auto Refusal>
using Need = sor<Rule, Now<Refusal>>;

template <char32_t... Letters>
using Any = utf8::one<Letters...>;

// clang-format off
struct Comment : seq<one<'#', '%'>, star<not_one<'\n'>>> {};
struct Space : sor<one<' ', '\t', '\r'>, Any<0xA0, 0x202F, 0xFEFF>, utf8::range<0x2002, 0x200B>> {};
struct Blank : sor<Space, Comment, seq<three<'.'>, star<one<' ', '\r'>>, one<'\n'>>> {};
struct Blanks : star<Blank> {};
struct Lines : star<sor<Blank, one<'\n'>>> {};
struct Gap : sor<seq<Now<&Build::spansLines>, Lines>, Blanks> {};

template <class... Rules>
struct Whole : seq<Rules..., not_at<identifier_other>> {};
struct Ize : seq<TAO_PEGTL_ISTRING("imi"), one<'z', 's', 'Z', 'S'>, one<'e', 'E'>> {};
struct Sense : seq<sor<TAO_PEGTL_ISTRING("min"), TAO_PEGTL_ISTRING("max")>, opt<Ize>, not_at<alnum>> {};
struct SubjectTo : sor<Whole<TAO_PEGTL_ISTRING("subject"), star<sor<Space, one<'_'>>>, TAO_PEGTL_ISTRING("to")>,
                       Whole<TAO_PEGTL_ISTRING("such"), plus<Space>, TAO_PEGTL_ISTRING("that")>,
                       Whole<TAO_PEGTL_STRING("st"), not_at<Blanks, one<'='>>>,
                       seq<Whole<TAO_PEGTL_ISTRING("s."), opt<Space>, one<'t', 'T'>>, opt<one<'.'>>>> {};
struct Variables : Whole<TAO_PEGTL_ISTRING("variable"), opt<one<'s'>>> {};
struct And : Whole<TAO_PEGTL_STRING("and")> {};
struct For : Whole<TAO_PEGTL_STRING("for"), opt<TAO_PEGTL_STRING("all")>> {};
struct Keyword : sor<SubjectTo, Variables, And, For, Whole<sor<TAO_PEGTL_ISTRING("min"), TAO_PEGTL_ISTRING("max")>, Ize>> {};

struct Lowered : utf8::range<U'₀', U'₉'> {};
struct Greek : sor<utf8::ranges<U'α', U'ω', U'Α', U'Ω'>, Any<U'µ', U'ϵ', U'ϕ'>> {};
struct Prefix : seq<sor<TAO_PEGTL_STRING("cp."), TAO_PEGTL_STRING("cvx."), TAO_PEGTL_STRING("cvxpy."), TAO_PEGTL_STRING("np."),
                        TAO_PEGTL_STRING("numpy.")>, opt<TAO_PEGTL_STRING("linalg.")>, at<lower>> {};
struct Word : sor<seq<opt<Prefix>, alpha, star<identifier_other>, star<Lowered>>,
                  seq<Greek, sor<seq<one<'_'>, sor<plus<alnum>, at<one<'{'>>>>, plus<digit>, star<Lowered>>>> {};
struct Name : seq<Do<&Build::name, not_at<Keyword>, Word>> {};
struct Digits : sor<seq<plus<digit>, opt<one<'.'>, not_at<one<'*', '/', '^', '.'>>, star<digit>>>, seq<one<'.'>, plus<digit>>> {};
struct Number : seq<Do<&Build::number, sor<seq<Digits, opt<one<'e', 'E'>, opt<one<'+', '-'>>, plus<digit>>>,
                                       Any<U'½', U'⅓', U'¼', U'¾', U'∞', U'𝟙', U'𝟏'>>>> {};
struct Text : seq<Do<&Build::text, sor<seq<one<'"'>, star<not_one<'"', '\n'>>, one<'"'>>,
                                   seq<one<'\''>, star<not_one<'\'', '\n'>>, one<'\''>>>>> {};

struct Sum;
struct Value : Need<Sum, &Build::missingValue> {};
template <auto Step, class Closing>
struct Close : seq<Lines, Need<Do<Step, Closing>, &Build::missingClose>> {};
template <char Opening, char Closing>
struct Group : seq<Do<&Build::openBrackets, one<Opening>>, Lines, Value, Close<&Build::group, one<Closing>>> {};

struct Range : seq<sor<seq<at<one<':'>>, Now<&Build::omittedFirst>>, Value>,
                   opt<Do<&Build::range, Lines, one<':'>, Lines, sor<seq<at<one<')', ']'>>, Now<&Build::omittedLast>>, Value>>>> {};
struct Argument : sor<Do<&Build::axis, TAO_PEGTL_STRING("axis"), Blanks, one<'='>, Blanks, Value>,
                      seq<opt<one<'p', 'M'>, Blanks, one<'='>, Blanks>, Value>> {};
struct Arguments : seq<Do<&Build::openBrackets, one<'('>>, Lines,
                       sor<at<one<')'>>, seq<Range, star<Lines, one<','>, Lines, Argument>>>,
                       Close<&Build::call, one<')'>>> {};
struct Entries : seq<Do<&Build::openBrackets, one<'['>>, Lines, Range, Close<&Build::index, one<']'>>> {};
struct Subscript : seq<Do<&Build::openSubscript, one<'{'>>, Lines, Range, Close<&Build::index, one<'}'>>> {};
struct Named : seq<Name, opt<sor<Arguments, Entries, Subscript, seq<Now<&Build::outsideCells>, Blanks, Arguments>>>> {};

struct Raise : sor<one<'^'>, two<'*'>, string<'.', '^'>> {};
struct Bars : sor<two<'|'>, Any<U'‖', U'∥'>> {};
struct Order : seq<Do<&Build::normOrder,
                  sor<Do<&Build::number, Any<U'₁', U'₂', U'∞'>>,
                      seq<one<'_'>, Need<sor<Do<&Build::number, sor<Digits, Any<U'∞'>>>, Name, Group<'{', '}'>>,
                                         &Build::missingValue>>>>> {};
struct Squared : sor<Any<U'²'>, string<'^', '2'>> {};
struct Norm : seq<Do<&Build::openBars, Bars>, Lines, Value, Close<&Build::norm, Bars>,
                  opt<sor<Do<&Build::squareOfNorm, Squared, Order>, Order>>> {};
struct Absolute : seq<Do<&Build::openBars, one<'|'>>, Lines, Value, Close<&Build::absolute, one<'|'>>> {};

struct Row : seq<Do<&Build::row, Sum, star<sor<seq<Blanks, one<','>, Lines>, plus<Blank>>, Sum>>> {};
struct Literal : seq<Do<&Build::openCells, one<'['>>, Lines,
                     star<Row, Blanks, opt<one<','>>, sor<seq<one<';', '\n'>, Lines>, at<Lines, one<']'>>, Now<&Build::missingClose>>>,
                     Close<&Build::matrix, one<']'>>> {};

struct Factor : sor<Named, Group<'(', ')'>, Norm, Absolute, Literal> {};
struct Primary : sor<Number, Factor, Text> {};
struct Sign : Any<U'+', U'-', U'−', U'–'> {};
struct Prime : sor<Any<U'\'', U'’', U'′', U'ᵀ', U'⊤'>, string<'.', '\''>, Whole<string<'.', 'T'>>,
                   seq<one<'^'>, sor<Any<U'T', U'⊤'>, string<'{', 'T', '}'>>>> {};
struct Exponent : Need<Do<&Build::signs, opt<Sign>, sor<Primary, Group<'{', '}'>>>, &Build::missingValue> {};
// Square brackets that hold one thing, as in (A*x)[2].
struct LaterEntries : seq<Now<&Build::followsBracket>, at<one<'['>, star<not_one<',', ';', '[', ']'>>, one<']'>>, Entries> {};
struct Suffixes : star<sor<Do<&Build::transpose, Prime>, LaterEntries,
                           Do<&Build::power, Do<&Build::number, Any<U'²', U'³', U'⁴'>>>,
                           Do<&Build::power, Blanks, Raise, Blanks, Exponent>>> {};
struct Signed;
template <auto Step, class Operator>
struct Infix : seq<Do<Step, Gap, Operator, Lines, Need<Signed, &Build::missingValue>>> {};
struct Signed : sor<seq<Primary, Suffixes>,
                    Do<&Build::signs, plus<Sign, Blanks>, Need<Primary, &Build::missingValue>, Suffixes>> {};
// Between bars, the next bar closes them. Between square brackets, a space begins the next entry.
struct Ones : seq<Now<&Build::followsTranspose>, Do<&Build::number, one<'1'>, not_at<sor<alnum, seq<one<'.'>, digit>>>>> {};
struct Adjacent : seq<Do<&Build::adjacent, opt<Now<&Build::outsideCells>, Blanks>,
                     sor<not_at<sor<one<'|'>, Bars>>, Now<&Build::outsideBars>>, sor<Factor, Ones>, Suffixes>> {};
struct Product : seq<Signed, star<sor<Infix<&Build::times, Any<U'*', U'·', U'⋅', U'×', U'∗'>>,
                                      Infix<&Build::matrixTimes, one<'@'>>,
                                      Infix<&Build::entryTimes, sor<string<'.', '*'>, Any<U'∘', U'⊙'>>>,
                                      Infix<&Build::quotient, seq<opt<one<'.'>>, one<'/'>>>, Adjacent>>> {};
// [1 -2] has two entries, and [1 - 2] one. A line that begins with a minus is a new constraint.
struct BeforeSign : sor<at<Sign>, seq<Now<&Build::inCells>, Blanks, at<Sign, Blank>>,
                        seq<Now<&Build::outsideCells>, sor<seq<Gap, at<Sign>>, seq<Lines, at<one<'+'>>>>>> {};
struct Terms : seq<Product, star<BeforeSign, Do<&Build::signs, Sign, Lines, Need<Product, &Build::missingValue>>>> {};
struct Starts : at<sor<Sign, Bars, one<'|', '(', '['>, seq<not_at<Keyword>, Word>, Number, Text>> {};
struct Sum : seq<Starts, Now<&Build::markSum>, Do<&Build::sum, Terms>> {};

struct Equals : seq<one<'='>, not_at<one<'=', '<', '>'>>> {};
struct Declared : seq<Do<&Build::declaration, Name, opt<Blanks, sor<Arguments, Entries>>>> {};
struct Declaration : seq<Variables, Blanks, Need<Declared, &Build::missingName>,
                         star<Blanks, opt<one<','>, Blanks>, not_at<Sense>, Declared>> {};
struct Definition : seq<Do<&Build::definition, at<Word, Blanks, Equals>, Name, Blanks, Equals, Lines, Value>> {};
struct Break : sor<Blank, one<'\n', ';'>> {};

struct Sought : seq<Do<&Build::over, Word>> {};
struct Over : seq<one<'_'>, sor<seq<one<'{'>, star<sor<Sought, one<',', ' '>>>, Need<one<'}'>, &Build::unexpected>>, Sought>> {};
struct Label : sor<seq<at<Word, Blanks, Equals>, Do<&Build::label, Word>, Blanks, Equals, Lines>,
                   seq<Word, one<'('>, star<sor<Word, one<',', ' '>>>, one<')'>, Blanks, Equals, Lines>> {};
struct Objective : seq<Do<&Build::sense, Sense, opt<sor<Over, seq<one<'.'>, not_at<digit>>>>, opt<Blanks, one<':'>>>, Lines,
                       opt<Label>, Do<&Build::objective, Value>> {};
struct Comparison : sor<seq<one<'<', '>', '=', '!'>, one<'='>>, seq<one<'='>, one<'<', '>'>>,
                        Any<U'=', U'<', U'>', U'≤', U'≥', U'⩽', U'⩾', U'⪯', U'⪰', U'≠'>> {};
struct Chain : seq<Do<&Build::constraint, Sum, star<Lines, Do<&Build::relation, Comparison>, Lines, Value>>> {};
struct Parting : seq<Blanks, sor<one<'\n', ';', ','>, And, at<SubjectTo>>, star<sor<Break, one<','>, And, SubjectTo>>> {};
struct Every : sor<Any<U'∀'>, seq<For, opt<Blanks, Whole<sor<TAO_PEGTL_STRING("all"), TAO_PEGTL_STRING("each"), TAO_PEGTL_STRING("every")>>>>> {};
struct Family : seq<star<sor<Blank, one<',', '\n'>>>, Every, Blanks,
                    Need<seq<at<Word, sor<Parting, seq<star<sor<Break, one<'.'>>>, eof>>>, Do<&Build::everyIndex, Word>>, &Build::unreadFamily>> {};
struct Condition : seq<Chain, opt<Family>> {};
struct Constraints : seq<star<sor<Break, one<','>>>, SubjectTo, opt<Blanks, one<':'>>, Lines,
                         Need<Condition, &Build::missingValue>, star<Parting, sor<Declaration, Condition>>> {};
struct Model : seq<star<sor<Break, Declaration, Definition>>, Need<Objective, &Build::missingObjective>,
                   star<plus<Break>, Declaration>, opt<Constraints>,
                   Need<seq<star<sor<Break, one<',', '.'>>>, eof>, &Build::unexpected>, Now<&Build::finish>> {};
struct ValidText : seq<star<not_at<one<'\0'>>, utf8::any>> {};
// clang-format on

} // namespace grammar

Syntax parse(const std::string& text) {
    namespace pegtl = tao::pegtl;
    using Input = pegtl::memory_input<pegtl::tracking_mode::lazy>;
    if (text.size() > most::bytes)
        throw InputError(ModelError::field,
                         "is " + std::to_string(text.size()) + " bytes long, and the limit is " +
                             std::to_string(most::bytes) + "; give large vectors and matrices as data");
    Input valid(text, "");
    if (!pegtl::parse<grammar::ValidText>(valid) || !valid.empty())
        throw ModelError(text, {valid.byte(), valid.byte()}, "this is not text in UTF-8");
    TreeBuilder builder(text);
    pegtl::parse<grammar::Model, grammar::Action, grammar::Control>(Input(text, ""), builder);
    return builder.take();
}

} // namespace admm::typed
