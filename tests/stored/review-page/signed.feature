# language: es
@articulo:4.5.3.13
Característica: Dos reglas con visto bueno

  Regla: A
    Vale para todo Activo.

    Escenario: Uno
      Dado un Activo con una Fluctuación Total de 12 %
      Cuando la Cámara calcula su Haircut para Operaciones Repo
      Entonces el Haircut es de 19,92 %

  Regla: B

    Esquema del escenario: Dos
      Cuando la Cámara actualiza los Haircuts de <mes>
      Entonces entran en vigencia el miércoles 15 de julio de 2026

      Ejemplos:
        | mes           |
        | julio de 2026 |
