#!/bin/sh
# The host of token.xel: sh host.sh USER. It keeps each balance in a file under ./balances.
user=${1:?usage: sh host.sh USER}

answer() {
    case $1 in
    '(caller)') echo "(ok \"$user\")" ;;
    '(load "'*) echo "(ok $(cat "balances/$2" 2>/dev/null || echo null))" ;;
    '(store "'*) mkdir -p balances && echo "$3" >"balances/$2" && echo '(ok)' ;;
    *) false ;;
    esac || echo '(error "the host cannot do that")'
}

# A call looks like: (store "ada" 70)
while read -r call; do
    account=${call#*\"}
    account=${account%\"*}
    amount=${call##* }
    [ "$call" = '(caller)' ] && account=$user
    # The name becomes that of a file, so the host, not the contract, decides what it may be.
    case $account in
    '' | *[!a-z]*) echo '(error "the name of an account has only small letters")' ;;
    *) answer "$call" "$account" "${amount%)}" ;;
    esac
done
