#include "core/io/readers/amounts.h"

#include "core/base/text.h"
#include "core/io/readers/lines.h"

#include <QString>

#include <algorithm>

namespace admm::io {
namespace {

constexpr std::string_view decimalDigits = "0123456789";

/// `list` has a space on both sides of each word.
bool listsWord(std::string_view list, std::string_view word) {
    return word.find(' ') == std::string_view::npos &&
           list.find(" " + std::string(word) + " ") != std::string_view::npos;
}

/// Such as €, R$ or HK$.
bool isCurrencySign(std::string_view text) {
    const QString sign = QString::fromUtf8(text.data(), std::ssize(text));
    return !sign.isEmpty() && sign.size() <= 4 && sign.back().category() == QChar::Symbol_Currency &&
           std::all_of(sign.begin(), sign.end() - 1, [](QChar letter) { return letter.isUpper(); });
}

/// Codes that are also words, such as ALL and TOP, are not among these.
bool isCurrencyCode(std::string_view text) {
    return listsWord(
        " usd eur gbp jpy cny rmb chf cad aud nzd sek nok dkk isk pln czk huf ron bgn rsd uah rub "
        "try ils aed sar qar kwd egp zar ngn kes ghs inr pkr bdt lkr krw hkd twd sgd myr thb idr "
        "php vnd brl mxn ars clp cop uyu ",
        lowerCase(text));
}

bool isCurrencyWord(std::string_view text) {
    return listsWord(
        " kr kr. zł kč Kč ft lei fr. sfr. rs rs. rp rp. rm tl euro euros dollars руб руб. р. грн "
        "лв лв. 円 元 원 ",
        lowerCase(text));
}

/// Letters that touch the digits may be part of a name, as in RM12, 5G or 1990s.
TableCell::Dress dressOf(std::string_view unit, bool isBefore, bool touches) {
    if (unit == "%" || unit == "％")
        return TableCell::percentage;
    if (isCurrencySign(unit) || isCurrencyCode(unit) ||
        (isCurrencyWord(unit) && !(isBefore && touches && !unit.ends_with('.'))))
        return TableCell::money;
    const bool isMeasure =
        listsWord(
            " mg kg µg lb lbs oz nm µm mm cm km ml mL ha m² m³ ms min °C °F ° Pa hPa kPa MPa bar kW kWh MW "
            "Hz kHz mV mA km/h m/s mph kcal ppm ",
            unit) ||
        (!touches && listsWord(" g t m l L s h K N V A W J ", unit));
    return !isBefore && isMeasure ? TableCell::measure : TableCell::bare;
}

/// Takes the signs and the unit off a number, from the outside in.
class AmountReader {
public:
    explicit AmountReader(std::string_view text) : rest_(text) {}

    std::optional<TableCell> read() {
        if (rest_.find_first_of(decimalDigits) == std::string_view::npos)
            return accountantsZero();
        takeSign();
        takeUnitBefore();
        takeUnitAfter();
        // 12,- is twelve with no cents.
        if (takeEnd({",-", ".-", ",–", ".–", ",--", ".--"}) && amount_.dress == TableCell::bare)
            amount_.dress = TableCell::signOnly;
        takeSign();
        const Cell number = parseCell(rest_);
        // $000 is a unit.
        if (number.kind != Cell::Number || (isNegative_ && number.value < 0) || rest_ == "000")
            return std::nullopt;
        static_cast<Cell&>(amount_) = number;
        if (isNegative_)
            amount_.value = -amount_.value;
        if (!amount_.isAmount())
            amount_.dress = TableCell::signOnly;
        return amount_;
    }

private:
    using Spellings = std::initializer_list<std::string_view>;

    bool takeStart(Spellings spellings) {
        const auto* found =
            std::ranges::find_if(spellings, [&](auto text) { return rest_.starts_with(text); });
        if (found != spellings.end())
            rest_ = trimmed(rest_.substr(found->size()));
        return found != spellings.end();
    }

    bool takeEnd(Spellings spellings) {
        const auto* found = std::ranges::find_if(spellings, [&](auto text) { return rest_.ends_with(text); });
        if (found != spellings.end())
            rest_ = trimmed(rest_.substr(0, rest_.size() - found->size()));
        return found != spellings.end();
    }

    /// Spreadsheets show 0 as "$ -" or "- €".
    std::optional<TableCell> accountantsZero() {
        if (!(takeStart({"-", "–"}) || takeEnd({"-", "–"})) ||
            !(isCurrencySign(rest_) || isCurrencyCode(rest_)))
            return std::nullopt;
        return TableCell{{.kind = Cell::Number}, TableCell::money, false, std::string(rest_)};
    }

    void takeSign() {
        if (isNegative_ || rest_.size() < 2)
            return;
        const bool isBracketed = rest_.starts_with('(') && rest_.ends_with(')');
        const bool endsInMinus = rest_.ends_with('-') && !holdsAnyOf(rest_[rest_.size() - 2], ".,-");
        amount_.hasAccountingSign = isBracketed || endsInMinus;
        if (amount_.hasAccountingSign)
            rest_ = trimmed(rest_.substr(isBracketed ? 1 : 0, rest_.size() - (isBracketed ? 2 : 1)));
        isNegative_ = amount_.hasAccountingSign || takeStart({"-", "−", "–"});
        if (!isNegative_ && rest_.find_first_of(decimalDigits) > 1)
            takeStart({"+"});
    }

    static bool holdsAnyOf(char letter, std::string_view letters) {
        return letters.find(letter) != std::string_view::npos;
    }

    void takeUnitBefore() {
        std::string_view before = rest_.substr(
            0, std::min({rest_.find_first_of("0123456789(+-"), rest_.find("−"), rest_.find("–")}));
        if (before.ends_with('.') && !isCurrencyWord(before)) // as in $.50
            before.remove_suffix(1);
        if (takeUnit(before, true))
            rest_ = trimmed(rest_.substr(before.size()));
    }

    void takeUnitAfter() {
        const std::string_view after = rest_.substr(rest_.find_last_of("0123456789)-") + 1);
        if (takeUnit(after, false))
            rest_ = trimmed(rest_.substr(0, rest_.size() - after.size()));
    }

    /// Only money may have two, as in $5 USD.
    bool takeUnit(std::string_view text, bool isBefore) {
        const std::string_view unit = trimmed(text);
        const TableCell::Dress dress = unit.empty() ? TableCell::bare : dressOf(unit, isBefore, unit == text);
        if (dress == TableCell::bare ||
            (amount_.isAmount() && (dress != TableCell::money || amount_.dress != TableCell::money)))
            return false;
        amount_.dress = dress;
        amount_.unit += (amount_.unit.empty() ? "" : " ") + std::string(unit);
        return true;
    }

    std::string_view rest_;
    TableCell amount_;
    bool isNegative_ = false;
};

} // namespace

TableCell parseTableCell(std::string_view text) {
    const Cell cell = parseCell(text);
    constexpr std::size_t longestAmount = 64;
    if (cell.kind == Cell::Word && text.size() <= longestAmount)
        if (auto amount = AmountReader(text).read())
            return std::move(*amount);
    return {cell};
}

bool goesWithDecimalPoint(std::string_view currency) {
    return listsWord(" $ US$ £ ¥ ￥ ₹ ₩ 円 元 원 USD GBP JPY CNY INR Rs Rs. ", currency);
}

} // namespace admm::io
