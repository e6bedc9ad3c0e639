package dev.overtake.frontend.parser;

import dev.overtake.frontend.ast.CommonTable;
import dev.overtake.frontend.ast.Expression;
import dev.overtake.frontend.ast.FromItem;
import dev.overtake.frontend.ast.FromItem.JoinKind;
import dev.overtake.frontend.ast.Identifier;
import dev.overtake.frontend.ast.QualifiedName;
import dev.overtake.frontend.ast.Query;
import dev.overtake.frontend.ast.SelectItem;
import dev.overtake.frontend.ast.SortKey;
import java.util.ArrayList;
import java.util.List;
import org.apache.calcite.sql.SqlCall;
import org.apache.calcite.sql.SqlIdentifier;
import org.apache.calcite.sql.SqlJoin;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.sql.SqlNode;
import org.apache.calcite.sql.SqlNodeList;
import org.apache.calcite.sql.SqlSelect;
import org.apache.calcite.sql.SqlWithItem;
import org.apache.calcite.sql.fun.SqlCase;
import org.apache.calcite.sql.parser.SqlParserPos;
import org.jspecify.annotations.Nullable;

/** Translates the trees that Calcite's productions build. What our productions put into them are {@link Leaf}s. */
final class CalciteTrees {
    private record CommonTableBody(Query query, CommonTable.Materialization materialization) {}

    private CalciteTrees() {}

    static SqlNode leaf(Object content) {
        return new Leaf(content, SqlParserPos.ZERO);
    }

    static SqlNode commonTableBody(Query query, CommonTable.Materialization materialization) {
        return leaf(new CommonTableBody(query, materialization));
    }

    static List<CommonTable> commonTables(SqlNodeList items) {
        List<CommonTable> tables = new ArrayList<>();
        for (SqlNode node : items) {
            var item = (SqlWithItem) node;
            CommonTableBody body = Leaf.content(item.query, CommonTableBody.class);
            List<Identifier> columns = item.columnList == null ? List.of() : identifiers(item.columnList);
            tables.add(new CommonTable(identifier(item.name), columns, body.query(), body.materialization()));
        }
        return tables;
    }

    static Query query(SqlNode node) {
        return switch (node) {
            case SqlSelect select -> new Query(select(select));
            case SqlCall call -> new Query(body(call));
            default -> Leaf.content(node, Query.class);
        };
    }

    private static Query.Body body(SqlCall call) {
        return switch (call.getKind()) {
            case VALUES -> values(call);
            case EXPLICIT_TABLE -> selectAll(Leaf.content(call.operand(0), QualifiedName.class));
            case UNION -> setOperation(Query.SetOperator.UNION, call);
            case INTERSECT -> setOperation(Query.SetOperator.INTERSECT, call);
            case EXCEPT -> setOperation(Query.SetOperator.EXCEPT, call);
            default -> throw new IllegalArgumentException("not a query: " + call.getKind());
        };
    }

    private static Query.Body values(SqlCall call) {
        List<List<Expression>> rows = new ArrayList<>();
        for (SqlNode row : call.getOperandList()) {
            rows.add(Leaf.content(row, Expression.Row.class).fields());
        }
        return new Query.Values(rows);
    }

    private static Query.Body selectAll(QualifiedName table) {
        var star = new SelectItem(new Expression.Star(List.of(), -1), null);
        return new Query.Select(
                false, List.of(), List.of(star), List.of(new FromItem.Table(table, null)), null, List.of(), null);
    }

    private static Query.Body setOperation(Query.SetOperator operator, SqlCall call) {
        boolean all = CalciteOperators.keepsDuplicates(call.getOperator());
        return new Query.SetOperation(operator, all, query(call.operand(0)), query(call.operand(1)));
    }

    private static Query.Body select(SqlSelect select) {
        // DISTINCT or ALL, and then the expressions of DISTINCT ON.
        SqlNodeList keywords = select.operand(0);
        return new Query.Select(
                select.isDistinct(),
                keywords.size() < 2
                        ? List.of()
                        : Leaf.content(keywords.get(1), Expression.Row.class).fields(),
                contents(select.getSelectList(), SelectItem.class),
                select.getFrom() instanceof SqlNodeList from ? fromItems(from) : List.of(),
                optionalExpression(select.getWhere()),
                select.getGroup() == null ? List.of() : contents(select.getGroup(), Expression.class),
                optionalExpression(select.getHaving()));
    }

    static List<FromItem> fromItems(SqlNodeList nodes) {
        List<FromItem> items = new ArrayList<>();
        for (SqlNode node : nodes) {
            items.add(fromItem(node));
        }
        return items;
    }

    static FromItem fromItem(SqlNode node) {
        if (!(node instanceof SqlJoin join)) {
            return Leaf.content(node, FromItem.class);
        }
        JoinKind kind = switch (join.getJoinType()) {
            case INNER, CROSS -> JoinKind.INNER;
            case LEFT -> JoinKind.LEFT;
            case RIGHT -> JoinKind.RIGHT;
            case FULL -> JoinKind.FULL;
            default -> throw new IllegalArgumentException("not a join of PostgreSQL's: " + join.getJoinType());
        };
        FromItem.JoinCondition condition = switch (join.getCondition()) {
            case null -> join.isNatural() ? new FromItem.Natural() : new FromItem.Cross();
            case SqlNodeList columns -> new FromItem.Using(identifiers(columns));
            case SqlNode on -> new FromItem.On(Leaf.content(on, Expression.class));
        };
        return new FromItem.Join(kind, fromItem(join.getLeft()), fromItem(join.getRight()), condition, null);
    }

    static List<SortKey> sortKeys(SqlNodeList nodes) {
        List<SortKey> keys = new ArrayList<>();
        for (SqlNode node : nodes) {
            keys.add(sortKey(node));
        }
        return keys;
    }

    private static SortKey sortKey(SqlNode node) {
        if (!(node instanceof SqlCall modifier)) {
            return new SortKey(Leaf.content(node, Expression.class), false, false);
        }
        SortKey key = sortKey(modifier.operand(0));
        return modifier.getKind() == SqlKind.DESCENDING
                ? new SortKey(key.expression(), true, true)
                : new SortKey(key.expression(), key.descending(), modifier.getKind() == SqlKind.NULLS_FIRST);
    }

    static Expression caseExpression(SqlNode node) {
        var expression = (SqlCase) node;
        List<Expression.When> whens = new ArrayList<>();
        for (int i = 0; i < expression.getWhenOperands().size(); i++) {
            SqlNode when = expression.getWhenOperands().get(i);
            Expression result = Leaf.content(expression.getThenOperands().get(i), Expression.class);
            whens.add(new Expression.When(Leaf.content(when, Expression.class), result, offset(when)));
        }
        return new Expression.Case(
                optionalExpression(expression.getValueOperand()),
                whens,
                optionalExpression(expression.getElseOperand()),
                offset(node));
    }

    static List<Identifier> identifiers(SqlNodeList nodes) {
        List<Identifier> names = new ArrayList<>();
        for (SqlNode node : nodes) {
            names.add(identifier((SqlIdentifier) node));
        }
        return names;
    }

    private static Identifier identifier(SqlIdentifier name) {
        return new Identifier(name.getSimple(), offset(name));
    }

    private static @Nullable Expression optionalExpression(@Nullable SqlNode node) {
        return node == null ? null : Leaf.content(node, Expression.class);
    }

    private static <T> List<T> contents(SqlNodeList leaves, Class<T> type) {
        List<T> contents = new ArrayList<>();
        for (SqlNode leaf : leaves) {
            contents.add(Leaf.content(leaf, type));
        }
        return contents;
    }

    private static int offset(SqlNode node) {
        return node.getParserPosition().getColumnNum();
    }
}
